package dev.javaimports.source.parser;

import static dev.javaimports.source.parser.UseTable.demand;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IntersectionTypeTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.tree.WildcardTree;
import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse.Role;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.QualifiedName;
import dev.javaimports.source.facts.TypeDeclaration;
import dev.javaimports.source.parser.Scope.Symbol;
import dev.javaimports.source.parser.UseTable.Entry;
import java.util.List;
import java.util.StringJoiner;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/** Records the free names, those that the file does not declare, in types and dotted names. */
record NameScanner(
    TreeWalker walker, Syntax syntax, Scope scope, UseTable uses, List<QualifiedName> qualified) {
  /** Scans a type, and returns its entry if it is a free simple name. */
  @Nullable Entry type(@Nullable Tree tree) {
    if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
      return name(tree, Role.TYPE);
    } else if (tree instanceof ParameterizedTypeTree generic) {
      Entry entry = type(generic.getType());
      demand(entry, Demand.Kind.TYPE_ARGUMENTS, "", "?".repeat(generic.getTypeArguments().size()));
      types(generic.getTypeArguments());
      return entry;
    } else if (tree instanceof AnnotatedTypeTree annotated) {
      walker.scan(annotated.getAnnotations());
      return type(annotated.getUnderlyingType());
    } else if (tree instanceof ArrayTypeTree array) {
      type(array.getType());
    } else if (tree instanceof WildcardTree wildcard) {
      type(wildcard.getBound());
    } else if (tree instanceof IntersectionTypeTree intersection) {
      types(intersection.getBounds());
    } else if (tree instanceof UnionTypeTree union) {
      types(union.getTypeAlternatives(), Demand.Kind.THROWABLE);
    }
    return null;
  }

  /** Scans a type in a place where a generic one would normally have type arguments. */
  @Nullable Entry declaredType(@Nullable Tree tree) {
    Entry entry = type(tree);
    if (tree instanceof IdentifierTree) {
      demand(entry, Demand.Kind.PLAIN);
    }
    return entry;
  }

  void types(@Nullable List<? extends Tree> trees) {
    for (Tree tree : trees == null ? List.<Tree>of() : trees) {
      declaredType(tree);
    }
  }

  void types(List<? extends Tree> trees, Demand.Kind kind) {
    for (Tree tree : trees) {
      demand(declaredType(tree), kind);
    }
  }

  /** Scans a simple or dotted name, and returns its entry if it is simple and free. */
  @Nullable Entry name(Tree tree, Role role) {
    if (tree instanceof IdentifierTree simple) {
      return free(simple, role, simple);
    }
    MemberSelectTree innermost = (MemberSelectTree) tree;
    while (innermost.getExpression() instanceof MemberSelectTree inner
        && !isKeyword(inner.getIdentifier())) {
      innermost = inner;
    }
    if (innermost.getExpression() instanceof IdentifierTree head) {
      Entry entry = free(head, role == Role.TYPE ? Role.TYPE : Role.QUALIFIER, tree);
      demand(entry, Demand.Kind.STATIC_NAME, innermost.getIdentifier(), "");
      if (entry != null && mayBePackage(head.getName(), role)) {
        addQualified(tree);
      }
    } else if (role == Role.TYPE) {
      type(innermost.getExpression());
    } else {
      walker.scan(innermost.getExpression());
    }
    if (role != Role.TYPE) {
      Entry owner = typeOf(innermost.getExpression());
      demand(owner, Demand.Kind.INSTANCE_FIELD, innermost.getIdentifier(), "");
    }
    return null;
  }

  /** The entry for the type of an expression that has been scanned, where that is plain to see. */
  @Nullable Entry typeOf(Tree expression) {
    Tree tree = expression instanceof ParenthesizedTree ? Syntax.bare(expression) : expression;
    Tree type = null;
    if (tree instanceof TypeCastTree cast) {
      type = cast.getType();
    } else if (tree instanceof NewClassTree created
        && created.getClassBody() == null
        && created.getEnclosingExpression() == null) {
      type = created.getIdentifier();
    }
    if (Syntax.bare(type) instanceof IdentifierTree name) {
      return name(name, Role.TYPE);
    }
    Symbol variable = variable(tree);
    return variable == null ? null : variable.type();
  }

  /** The variable of this file that an expression certainly names. */
  @Nullable Symbol variable(@Nullable Tree tree) {
    Symbol symbol = null;
    if (tree instanceof IdentifierTree name) {
      symbol = scope.find(Member.Kind.FIELD, name.getName());
    } else if (tree instanceof MemberSelectTree select
        && select.getExpression() instanceof IdentifierTree owner
        && owner.getName().contentEquals("this")) {
      symbol = scope.fields.get(select.getIdentifier());
    }
    return symbol == null || symbol.isDoubtful() ? null : symbol;
  }

  /**
   * The written type of a variable of the innermost class. An inherited field could hide any other.
   */
  @Nullable Tree declaredTypeOf(Tree expression) {
    Symbol symbol = variable(expression);
    return symbol != null && symbol.typeIndex() == scope.enclosingType ? symbol.typeTree() : null;
  }

  /** Records a use unless the file declares the name. */
  @Nullable Entry free(IdentifierTree head, Role role, Tree chain) {
    Name name = head.getName();
    Symbol symbol = scope.find(role.namespace(), name);
    if ((symbol != null && !symbol.isDoubtful()) || isKeyword(name)) {
      return null;
    }
    // A variable obscures a type, so an imported field may still win over a type declared here.
    boolean isDeclaredType = role == Role.QUALIFIER && scope.find(Member.Kind.TYPE, name) != null;
    int offset = syntax.start(head);
    return isDeclaredType
        ? uses.add(name.toString(), Role.VARIABLE, scope.enclosingType, offset, true)
        : uses.add(Syntax.dottedName(chain), role, scope.enclosingType, offset, symbol != null);
  }

  /**
   * Records a use of {@code var}, which the tree omits. Before Java 10, Lombok's users import a
   * type of that name.
   */
  void implicitVar(Tree variable) {
    uses.add("var", Role.TYPE, TypeDeclaration.TOP_LEVEL, syntax.start(variable), true);
  }

  /**
   * A name that the file declares obscures a package. A capitalized package is so rare that it is
   * not considered.
   */
  private boolean mayBePackage(Name head, Role role) {
    return !Names.isCapitalized(head.toString())
        && scope.find(Member.Kind.TYPE, head) == null
        && (role == Role.TYPE || scope.find(Member.Kind.FIELD, head) == null);
  }

  private void addQualified(Tree tree) {
    String name = Syntax.dottedName(tree);
    // Comments, annotations or escapes inside the name would be lost if it were shortened.
    String written = syntax.sourceOf(tree);
    if (written.equals(name) || written.replaceAll("[ \\t\\n\\r]", "").equals(name)) {
      qualified.add(new QualifiedName(name, scope.enclosingType, syntax.start(tree)));
    }
  }

  static boolean isKeyword(Name name) {
    String text = name.length() == 4 || name.length() == 5 ? name.toString() : "";
    return text.equals("this") || text.equals("super") || text.equals("class");
  }

  void annotation(AnnotationTree tree) {
    StringJoiner elements = new StringJoiner(",");
    for (ExpressionTree argument : tree.getArguments()) {
      if (argument instanceof AssignmentTree pair) {
        elements.add(Syntax.dottedName(pair.getVariable()));
        walker.scan(pair.getExpression());
      } else {
        elements.add("value");
        walker.scan(argument);
      }
    }
    // Lombok's onMethod = @__(...) wraps annotations in one that does not exist.
    boolean isWrapper =
        tree.getAnnotationType() instanceof IdentifierTree name
            && name.getName().contentEquals("__");
    Entry entry = isWrapper ? null : type(tree.getAnnotationType());
    demand(entry, Demand.Kind.ANNOTATION, elements.toString(), "");
    if (tree.getKind() == Tree.Kind.TYPE_ANNOTATION) {
      demand(entry, Demand.Kind.TYPE_ANNOTATION);
    }
  }
}
