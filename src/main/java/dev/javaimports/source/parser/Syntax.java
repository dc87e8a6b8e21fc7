package dev.javaimports.source.parser;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import dev.javaimports.source.facts.Condensed;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/** One parsed file, and small questions about its trees. */
public record Syntax(Condensed source, CompilationUnitTree unit, SourcePositions positions) {
  /** No class name has more segments. The rest of a longer chain selects fields, and is cut off. */
  private static final int MOST_SEGMENTS = 200;

  // Methods newer than Java 17, which this is compiled against. Null on a JDK without them.

  private static final @Nullable Method CASE_LABELS = caseMethod("getLabels");
  private static final @Nullable Method CASE_GUARD = caseMethod("getGuard");

  String text() {
    return source.original;
  }

  int start(Tree tree) {
    return source.toOriginal(positions.getStartPosition(unit, tree));
  }

  int end(Tree tree) {
    return source.toOriginal(positions.getEndPosition(unit, tree));
  }

  /** The tree's source, or nothing for a tree that the parser made up. */
  String sourceOf(Tree tree) {
    int start = start(tree);
    int end = end(tree);
    return start < 0 || end < start ? "" : text().substring(start, end);
  }

  /** The name that a tree spells, ignoring annotations and type arguments; else empty. */
  static String dottedName(@Nullable Tree tree) {
    Tree bare = bare(tree);
    if (bare instanceof IdentifierTree simple) {
      return simple.getName().toString();
    }
    Deque<Name> segments = new ArrayDeque<>();
    for (; bare instanceof MemberSelectTree select; bare = bare(select.getExpression())) {
      segments.addFirst(select.getIdentifier());
      if (segments.size() == MOST_SEGMENTS) {
        segments.removeLast();
      }
    }
    return bare instanceof IdentifierTree head
        ? head.getName() + "." + String.join(".", segments)
        : "";
  }

  /** The tree inside any parentheses, annotations and type arguments. */
  static @Nullable Tree bare(@Nullable Tree tree) {
    if (tree instanceof ParameterizedTypeTree generic) {
      return bare(generic.getType());
    } else if (tree instanceof ParenthesizedTree parenthesized) {
      return bare(parenthesized.getExpression());
    }
    return tree instanceof AnnotatedTypeTree annotated ? bare(annotated.getUnderlyingType()) : tree;
  }

  /** A case's constants and patterns. */
  static List<?> labels(CaseTree tree) {
    return invoke(CASE_LABELS, tree) instanceof List<?> labels ? labels : List.of();
  }

  static @Nullable Tree guard(CaseTree tree) {
    return (Tree) invoke(CASE_GUARD, tree);
  }

  private static @Nullable Object invoke(@Nullable Method method, CaseTree tree) {
    try {
      return method == null ? null : method.invoke(tree);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read a case label", e);
    }
  }

  private static @Nullable Method caseMethod(String name) {
    try {
      return CaseTree.class.getMethod(name);
    } catch (NoSuchMethodException e) {
      return null;
    }
  }
}
