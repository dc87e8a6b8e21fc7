package dev.javaimports.source.parser;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.javaimports.source.facts.MethodBody;
import dev.javaimports.source.facts.Outline;
import dev.javaimports.source.facts.Shapes;
import dev.javaimports.source.facts.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Makes a file's {@link Outline}, and notes where its method bodies are. */
final class OutlineWriter {
  /** Methods that loops and try statements call without naming them. */
  private static final Set<String> IMPLICIT_METHODS = Set.of("iterator", "close");

  final List<MethodBody> bodies = new ArrayList<>();

  private final Syntax syntax;
  private final List<Span> comments;
  private final StringBuilder out = new StringBuilder();
  private int position;
  private int nextComment;

  OutlineWriter(Syntax syntax, List<Span> comments, int headerEnd) {
    this.syntax = syntax;
    this.comments = comments;
    this.position = headerEnd;
  }

  String write() {
    for (Tree tree : syntax.unit().getTypeDecls()) {
      if (tree instanceof ClassTree type) {
        type(type);
        copyUpTo(syntax.end(type));
      }
    }
    return out.toString();
  }

  private void type(ClassTree type) {
    // An annotation type's own annotations say where it may be used.
    if (type.getKind() != Tree.Kind.ANNOTATION_TYPE) {
      dropAnnotations(type.getModifiers());
    }
    int abstractMethods = 0;
    for (Tree member : type.getMembers()) {
      abstractMethods += member instanceof MethodTree method && method.getBody() == null ? 1 : 0;
    }
    // This may be a functional interface, whose method a lambda implements without naming it.
    boolean keepsAbstract = type.getKind() == Tree.Kind.ANNOTATION_TYPE || abstractMethods <= 2;
    int previousStart = -1;
    for (Tree member : type.getMembers()) {
      if (member instanceof ClassTree inner) {
        type(inner);
      } else if (member instanceof MethodTree method) {
        method(type, method, keepsAbstract && method.getBody() == null);
      } else if (member instanceof VariableTree field) {
        field(type, field, syntax.start(field) == previousStart);
      } else {
        replace(member, "");
      }
      previousStart = syntax.start(member);
    }
  }

  private void method(ClassTree owner, MethodTree method, boolean isAlwaysKept) {
    boolean isConstructor = method.getReturnType() == null;
    if (method.getBody() != null && !isConstructor) {
      Span body = new Span(syntax.start(method.getBody()), syntax.end(method.getBody()));
      bodies.add(new MethodBody(syntax.start(method), body));
    }
    if (isPrivate(method.getModifiers()) && !isConstructor) {
      replace(method, "");
      return;
    }
    String name = (isConstructor ? owner.getSimpleName() : method.getName()).toString();
    boolean isMarked =
        !isAlwaysKept && !IMPLICIT_METHODS.contains(name) && startMember(method, name);
    dropAnnotations(method.getModifiers());
    replace(method.getBody(), isConstructor ? "{}" : MethodBody.EMPTY);
    endMember(method, isMarked);
  }

  private void field(ClassTree owner, VariableTree field, boolean sharesDeclaration) {
    boolean mayBeConstant = Shapes.ofType(field.getType()) != Shapes.OTHER;
    boolean standsAlone =
        !sharesDeclaration && syntax.text().startsWith(";", syntax.end(field) - 1);
    if (TypeReader.isEnumConstant(syntax, owner, field)) {
      replace(field, field.getName().toString());
    } else if (!mayBeConstant && standsAlone && isPrivate(field.getModifiers())) {
      replace(field, "");
    } else {
      // One constant may be defined by another, so they all stay.
      boolean isMarked =
          !mayBeConstant && standsAlone && startMember(field, field.getName().toString());
      dropAnnotations(field.getModifiers());
      if (!mayBeConstant) {
        replace(field.getInitializer(), "null");
      }
      endMember(field, isMarked);
    }
  }

  private boolean startMember(Tree member, String name) {
    if (syntax.start(member) < position) {
      return false;
    }
    copyUpTo(syntax.start(member));
    out.append(Outline.MEMBER_START).append(name).append(Outline.NAME_END);
    return true;
  }

  private void endMember(Tree member, boolean isMarked) {
    if (isMarked) {
      copyUpTo(syntax.end(member));
      out.append(Outline.MEMBER_END);
    }
  }

  private static boolean isPrivate(ModifiersTree modifiers) {
    return modifiers.getFlags().contains(Modifier.PRIVATE);
  }

  private void dropAnnotations(ModifiersTree modifiers) {
    for (AnnotationTree annotation : modifiers.getAnnotations()) {
      replace(annotation, "");
    }
  }

  private void replace(@Nullable Tree tree, String replacement) {
    if (tree != null && syntax.start(tree) >= position && syntax.end(tree) > syntax.start(tree)) {
      copyUpTo(syntax.start(tree));
      out.append(replacement);
      position = syntax.end(tree);
    }
  }

  private void copyUpTo(int end) {
    for (;
        nextComment < comments.size() && comments.get(nextComment).start() < end;
        nextComment++) {
      Span comment = comments.get(nextComment);
      if (comment.start() >= position) {
        copyCode(comment.start());
        out.append(' ');
        position = comment.end();
      }
    }
    copyCode(end);
  }

  /** Drops indentation, and control characters that could be taken for marks. */
  private void copyCode(int end) {
    for (char previous = 0; position < end; position++) {
      char c = syntax.text().charAt(position);
      if (c > Outline.MEMBER_END && (c != ' ' || previous != '\n')) {
        out.append(c);
        previous = c;
      }
    }
  }
}
