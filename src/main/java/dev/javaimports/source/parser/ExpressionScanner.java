package dev.javaimports.source.parser;

import static dev.javaimports.source.parser.UseTable.demand;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse.Role;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.Shapes;
import dev.javaimports.source.parser.UseTable.Entry;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Records what each expression demands of the free names in it. */
record ExpressionScanner(TreeWalker walker, NameScanner names) {
  /** The {@link Shapes} letter of an argument that is certainly no number, boolean or string. */
  private static final char OBJECT = 'O';

  private static final Set<String> BOXES =
      Set.of("Boolean", "Byte", "Character", "Short", "Integer", "Long", "Float", "Double");

  void memberSelect(MemberSelectTree tree) {
    if (!NameScanner.isKeyword(tree.getIdentifier())) {
      names.name(tree, Role.VARIABLE);
    } else if (Syntax.dottedName(tree.getExpression()).isEmpty()) {
      walker.scan(tree.getExpression());
    } else {
      names.type(tree.getExpression()); // A name before .class, .this or .super is a type.
    }
  }

  /** Scans what stands before a dot or {@code ::}, and returns its entry if it is a free name. */
  private @Nullable Entry qualifier(ExpressionTree tree) {
    if (tree instanceof IdentifierTree) {
      return names.name(tree, Role.QUALIFIER);
    }
    walker.scan(tree);
    return null;
  }

  void call(MethodInvocationTree tree) {
    names.types(tree.getTypeArguments());
    if (tree.getMethodSelect() instanceof MemberSelectTree select) {
      // In outer.super(...), outer is a variable; in Type.super.m(), the select is one level down.
      Entry entry = qualifier(select.getExpression());
      if (select.getExpression() instanceof MethodInvocationTree inner
          && inner.getMethodSelect() instanceof IdentifierTree method) {
        demand(
            names.name(method, Role.METHOD), Demand.Kind.RESULT_METHOD, select.getIdentifier(), "");
      }
      Entry receiverType = names.typeOf(select.getExpression());
      if ((entry != null || receiverType != null)
          && !NameScanner.isKeyword(select.getIdentifier())) {
        String arguments = shapes(tree.getArguments());
        demand(entry, Demand.Kind.STATIC_METHOD, select.getIdentifier(), arguments);
        demand(receiverType, Demand.Kind.INSTANCE_METHOD, select.getIdentifier(), arguments);
      }
    } else if (tree.getMethodSelect() instanceof IdentifierTree method) {
      Entry entry = names.name(method, Role.METHOD);
      if (entry != null) {
        demand(entry, Demand.Kind.CALL, "", callShapes(entry, tree.getArguments()));
      }
    }
    walker.scan(tree.getArguments());
  }

  void memberReference(MemberReferenceTree tree) {
    names.types(tree.getTypeArguments());
    ExpressionTree target = tree.getQualifierExpression();
    if (tree.getMode() == MemberReferenceTree.ReferenceMode.NEW) {
      names.type(target);
    } else {
      demand(qualifier(target), Demand.Kind.METHOD_REFERENCE, tree.getName(), "");
      demand(names.typeOf(target), Demand.Kind.METHOD_REFERENCE, tree.getName(), "");
    }
  }

  void newClass(NewClassTree tree) {
    names.types(tree.getTypeArguments());
    if (tree.getEnclosingExpression() == null) {
      Demand.Kind kind =
          tree.getClassBody() == null ? Demand.Kind.CONSTRUCTOR : Demand.Kind.ANONYMOUS;
      demand(names.declaredType(tree.getIdentifier()), kind, "", shapes(tree.getArguments()));
    } else {
      walker.scan(tree.getEnclosingExpression());
      innerClassName(tree.getIdentifier());
    }
    walker.scan(tree.getArguments());
  }

  /** In {@code outer.new Inner<T>()}, the name is looked up in the type of {@code outer}. */
  private void innerClassName(Tree tree) {
    if (tree instanceof ParameterizedTypeTree generic) {
      names.types(generic.getTypeArguments());
      innerClassName(generic.getType());
    } else if (tree instanceof AnnotatedTypeTree annotated) {
      walker.scan(annotated.getAnnotations());
      innerClassName(annotated.getUnderlyingType());
    }
  }

  void newArray(NewArrayTree tree) {
    names.type(tree.getType());
    walker.scan(tree.getAnnotations());
    for (List<? extends AnnotationTree> annotations : tree.getDimAnnotations()) {
      walker.scan(annotations);
    }
    walker.scan(tree.getDimensions());
    walker.scan(tree.getInitializers());
  }

  void cast(TypeCastTree tree) {
    names.type(tree.getType());
    walker.scan(tree.getExpression());
  }

  void assignment(AssignmentTree tree) {
    if (tree.getVariable() instanceof IdentifierTree variable) {
      demand(names.name(variable, Role.VARIABLE), Demand.Kind.ASSIGNED);
    } else {
      walker.scan(tree.getVariable());
    }
    walker.scan(tree.getExpression());
  }

  /**
   * The shapes of the arguments of a free method, for which the types of variables count too.
   * Little else tells a method that is not written yet from a namesake in a library.
   */
  private String callShapes(Entry method, List<? extends ExpressionTree> arguments) {
    StringBuilder shapes = new StringBuilder();
    for (ExpressionTree argument : arguments) {
      Tree type =
          Syntax.bare(
              argument instanceof NewClassTree created
                  ? created.getIdentifier()
                  : names.declaredTypeOf(argument));
      String name =
          type instanceof IdentifierTree simple
                  && names.scope().find(Member.Kind.TYPE, simple.getName()) == null
              ? simple.getName().toString()
              : "";
      char shape = type == null ? Shapes.ofLiteral(argument) : Shapes.ofType(type);
      boolean isObject =
          type instanceof ArrayTypeTree || (Names.isCapitalized(name) && !BOXES.contains(name));
      shapes.append(shape == Shapes.OTHER && isObject ? OBJECT : shape);
      if (shape == Shapes.STRING || Names.isCapitalized(name)) {
        demand(method, Demand.Kind.ARGUMENT_TYPE, shape == Shapes.STRING ? "String" : name, "");
      } else if (argument instanceof MethodInvocationTree inner
          && inner.getMethodSelect() instanceof IdentifierTree called) {
        demand(method, Demand.Kind.ARGUMENT_CALL, called.getName(), "");
      }
    }
    return shapes.toString();
  }

  private String shapes(List<? extends ExpressionTree> arguments) {
    StringBuilder shapes = new StringBuilder();
    for (ExpressionTree argument : arguments) {
      shapes.append(Shapes.ofLiteral(argument));
    }
    return shapes.toString();
  }
}
