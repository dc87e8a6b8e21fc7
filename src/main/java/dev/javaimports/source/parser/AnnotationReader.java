package dev.javaimports.source.parser;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewArrayTree;
import dev.javaimports.source.facts.Annotation;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads the annotations of a declaration from its tree. */
final class AnnotationReader {
  private static final int LONGEST_NAME = 120;

  /** These are everywhere, and only the compiler reads them. */
  private static final Set<String> INERT =
      Set.of("Override", "Deprecated", "SuppressWarnings", "SafeVarargs", "FunctionalInterface");

  private AnnotationReader() {}

  /** The annotations among the modifiers from which code could be generated. */
  static List<Annotation> of(ModifiersTree modifiers) {
    List<Annotation> annotations = new ArrayList<>(0);
    for (AnnotationTree tree : modifiers.getAnnotations()) {
      String name = Syntax.dottedName(tree.getAnnotationType());
      if (!INERT.contains(name)) {
        annotations.add(new Annotation(name, argumentsOf(tree)));
      }
    }
    return annotations;
  }

  private static Map<String, List<String>> argumentsOf(AnnotationTree tree) {
    Map<String, List<String>> arguments = new TreeMap<>();
    for (ExpressionTree argument : tree.getArguments()) {
      if (argument instanceof AssignmentTree pair) {
        arguments.put(Syntax.dottedName(pair.getVariable()), valuesOf(pair.getExpression()));
      } else {
        arguments.put("value", valuesOf(argument));
      }
    }
    return arguments;
  }

  private static List<String> valuesOf(ExpressionTree tree) {
    if (tree instanceof NewArrayTree array && array.getInitializers() != null) {
      List<String> values = new ArrayList<>();
      array.getInitializers().forEach(each -> values.addAll(valuesOf(each)));
      return values;
    } else if (tree instanceof LiteralTree literal) {
      String text = String.valueOf(literal.getValue());
      return maySpellName(text) ? List.of(text) : List.of();
    }
    String name = Syntax.dottedName(tree);
    if (name.isEmpty()) {
      return List.of();
    }
    return List.of(name.endsWith(".class") ? Names.parent(name) : name);
  }

  /** Allows for a pattern such as {@code *Builder}. */
  private static boolean maySpellName(String text) {
    for (int i = 0; i < text.length(); i++) {
      char each = text.charAt(i);
      if (!Character.isJavaIdentifierPart(each) && ".*".indexOf(each) < 0) {
        return false;
      }
    }
    return text.length() <= LONGEST_NAME;
  }
}
