package dev.javaimports.source.parser;

import static dev.javaimports.source.parser.UseTable.demand;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DirectiveTree;
import com.sun.source.tree.ExportsTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ProvidesTree;
import com.sun.source.tree.RequiresTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.UsesTree;
import com.sun.source.tree.VariableTree;
import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.ModuleFacts;
import dev.javaimports.source.facts.TypeDeclaration;
import dev.javaimports.source.facts.TypeDeclaration.Supertype;
import dev.javaimports.source.parser.Scope.Symbol;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Name;

/**
 * Records the types of a file, and brings their members into scope.
 *
 * @param documentable gets the offset of each declaration that can have a documentation comment
 */
record DeclarationScanner(
    TreeWalker walker,
    NameScanner names,
    Syntax syntax,
    Scope scope,
    List<TypeDeclaration> types,
    BitSet documentable) {
  void scanFile() {
    CompilationUnitTree unit = syntax.unit();
    walker.scan(unit.getPackageAnnotations());
    for (Tree tree : unit.getTypeDecls()) {
      if (tree instanceof ClassTree type) {
        scope.declare(Symbol.of(Member.Kind.TYPE, type.getSimpleName()));
      }
    }
    for (Tree tree : unit.getTypeDecls()) {
      if (tree instanceof ClassTree type) {
        namedClass(type, type.getSimpleName().toString(), 0);
      }
    }
    if (unit.getModule() != null) {
      moduleDeclaration(unit.getModule());
    } else if (types.isEmpty() && unit.getPackage() != null) {
      markDocumentable(unit.getPackage());
    }
  }

  private void moduleDeclaration(ModuleTree tree) {
    markDocumentable(tree);
    walker.scan(tree.getAnnotations());
    for (DirectiveTree directive : tree.getDirectives()) {
      if (directive instanceof UsesTree service) {
        names.type(service.getServiceName());
      } else if (directive instanceof ProvidesTree service) {
        names.type(service.getServiceName());
        names.types(service.getImplementationNames());
      }
    }
  }

  static ModuleFacts moduleFacts(ModuleTree module) {
    List<String> requires = new ArrayList<>();
    List<String> transitive = new ArrayList<>();
    List<String> exports = new ArrayList<>();
    for (DirectiveTree directive : module.getDirectives()) {
      if (directive instanceof RequiresTree required) {
        requires.add(Syntax.dottedName(required.getModuleName()));
        if (required.isTransitive()) {
          transitive.add(Syntax.dottedName(required.getModuleName()));
        }
      } else if (directive instanceof ExportsTree export) {
        String packageName = Syntax.dottedName(export.getPackageName());
        if (export.getModuleNames() == null) {
          exports.add(packageName);
        } else {
          for (Tree reader : export.getModuleNames()) {
            exports.add(packageName + "/" + Syntax.dottedName(reader));
          }
        }
      }
    }
    return new ModuleFacts(Syntax.dottedName(module.getName()), requires, transitive, exports);
  }

  /** Only local classes come here; the others are scanned as members. */
  void localClass(ClassTree tree) {
    scope.declare(
        new Symbol(Member.Kind.TYPE, tree.getSimpleName(), null, null, types.size(), false));
    namedClass(tree, "", 0);
  }

  /** Scans the body after {@code new}, if there is one. */
  void anonymousClass(NewClassTree tree) {
    if (tree.getClassBody() == null) {
      return;
    }
    Supertype unknown = new Supertype("", -1, false, 0);
    Supertype supertype =
        tree.getEnclosingExpression() == null ? supertype(tree.getIdentifier(), false) : unknown;
    body(tree.getClassBody(), declare(tree.getClassBody(), "", 0, List.of(supertype)));
  }

  private void namedClass(ClassTree tree, String path, int ownerFlags) {
    if (!path.isEmpty()) {
      markDocumentable(tree);
    }
    List<Supertype> supertypes = new ArrayList<>();
    if (tree.getExtendsClause() != null) {
      supertypes.add(supertype(tree.getExtendsClause(), false));
    }
    for (Tree implemented : tree.getImplementsClause()) {
      supertypes.add(supertype(implemented, true));
    }
    int index = declare(tree, path, ownerFlags, supertypes);
    // The header sees the type's parameters, but not its members.
    int header = scope.open();
    walker.scan(tree.getModifiers());
    typeParameters(tree.getTypeParameters());
    demand(names.declaredType(tree.getExtendsClause()), Demand.Kind.SUPERCLASS);
    names.types(tree.getImplementsClause(), Demand.Kind.INTERFACE);
    names.types(tree.getPermitsClause());
    body(tree, index);
    scope.close(header);
  }

  private int declare(ClassTree tree, String path, int ownerFlags, List<Supertype> supertypes) {
    types.add(new TypeReader(syntax, tree, ownerFlags).read(path, scope.enclosingType, supertypes));
    return types.size() - 1;
  }

  private Supertype supertype(Tree tree, boolean isInterface) {
    Tree head = Syntax.bare(tree);
    while (head instanceof MemberSelectTree select) {
      head = Syntax.bare(select.getExpression());
    }
    Symbol symbol =
        head instanceof IdentifierTree name ? scope.find(Member.Kind.TYPE, name.getName()) : null;
    int arguments =
        tree instanceof ParameterizedTypeTree generic ? generic.getTypeArguments().size() : 0;
    return new Supertype(
        Syntax.dottedName(tree), symbol == null ? -1 : symbol.typeIndex(), isInterface, arguments);
  }

  private void body(ClassTree tree, int index) {
    int outerType = scope.enclosingType;
    Map<Name, Symbol> outerFields = scope.fields;
    int block = scope.open();
    scope.enclosingType = index;
    scope.fields = new HashMap<>();
    declareMembers(tree);
    TypeDeclaration declaration = types.get(index);
    for (Tree member : tree.getMembers()) {
      if (member instanceof ClassTree type) {
        String path =
            declaration.path().isEmpty() ? "" : declaration.path() + "$" + type.getSimpleName();
        namedClass(type, path, declaration.flags());
      } else if (member instanceof VariableTree field) {
        walker.scan(field.getModifiers());
        walker.scan(field.getInitializer());
      } else {
        walker.scan(member);
      }
      if (!(member instanceof BlockTree)) {
        markDocumentable(member);
      }
    }
    scope.close(block);
    scope.enclosingType = outerType;
    scope.fields = outerFields;
  }

  /** Members are in scope in the whole body, also before their declaration. */
  private void declareMembers(ClassTree tree) {
    for (Tree member : tree.getMembers()) {
      if (member instanceof ClassTree type) {
        scope.declare(Symbol.of(Member.Kind.TYPE, type.getSimpleName()));
      } else if (member instanceof MethodTree method) {
        scope.declare(Symbol.of(Member.Kind.METHOD, method.getName()));
      }
    }
    for (Tree member : tree.getMembers()) {
      if (member instanceof VariableTree field) {
        Symbol symbol =
            Symbol.ofVariable(field, names.declaredType(field.getType()), scope.enclosingType);
        scope.declare(symbol);
        scope.fields.put(field.getName(), symbol);
      }
    }
  }

  void method(MethodTree tree) {
    walker.scan(tree.getModifiers());
    int block = scope.open();
    typeParameters(tree.getTypeParameters());
    names.declaredType(tree.getReturnType());
    names.types(tree.getThrows(), Demand.Kind.THROWABLE);
    walker.scan(tree.getReceiverParameter());
    // A parameter is in scope in the body alone, not in the annotations of the next parameter.
    List<Symbol> parameters = new ArrayList<>();
    for (VariableTree parameter : tree.getParameters()) {
      int own = scope.open();
      walker.scan(parameter);
      parameters.addAll(scope.since(own));
      scope.close(own);
    }
    scope.declareAll(parameters);
    walker.scan(tree.getBody());
    walker.scan(tree.getDefaultValue());
    scope.close(block);
  }

  private void typeParameters(List<? extends TypeParameterTree> parameters) {
    for (TypeParameterTree parameter : parameters) {
      scope.declare(Symbol.of(Member.Kind.TYPE, parameter.getName()));
    }
    for (TypeParameterTree parameter : parameters) {
      walker.scan(parameter.getAnnotations());
      names.types(parameter.getBounds());
    }
  }

  private void markDocumentable(Tree tree) {
    int start = syntax.start(tree);
    if (start >= 0) {
      documentable.set(start);
    }
  }
}
