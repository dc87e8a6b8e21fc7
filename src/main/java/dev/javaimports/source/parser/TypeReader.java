package dev.javaimports.source.parser;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.javaimports.source.facts.Annotation;
import dev.javaimports.source.facts.Declarator;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Shapes;
import dev.javaimports.source.facts.TypeDeclaration;
import dev.javaimports.source.facts.TypeDeclaration.Supertype;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Reads a class tree into a {@link TypeDeclaration}, with the members that Java implies. */
final class TypeReader {
  private final Syntax syntax;
  private final ClassTree tree;
  private final int flags;
  private final List<Member> members = new ArrayList<>();

  TypeReader(Syntax syntax, ClassTree tree, int ownerFlags) {
    this.syntax = syntax;
    this.tree = tree;
    this.flags = typeFlags(tree, ownerFlags);
  }

  TypeDeclaration read(String path, int parent, List<Supertype> written) {
    List<Annotation> annotations = AnnotationReader.of(tree.getModifiers());
    boolean isAnnotated = !annotations.isEmpty();
    List<Declarator> declarators = new ArrayList<>();
    List<VariableTree> instanceFields = new ArrayList<>();
    boolean hasConstructor = false;
    for (Tree member : tree.getMembers()) {
      if (member instanceof ClassTree type) {
        add(Member.Kind.TYPE, type.getSimpleName(), typeFlags(type, flags));
      } else if (member instanceof MethodTree method) {
        members.add(method(method));
        hasConstructor |= method.getReturnType() == null;
        List<Annotation> onMethod = AnnotationReader.of(method.getModifiers());
        if (!onMethod.isEmpty()) {
          declarators.add(declarator(method, onMethod));
          isAnnotated = true;
        }
      } else if (member instanceof VariableTree field) {
        int fieldFlags = fieldFlags(field);
        add(Member.Kind.FIELD, field.getName(), fieldFlags);
        Declarator declarator = declarator(field);
        declarators.add(declarator);
        isAnnotated |= !declarator.annotations().isEmpty();
        if (!Flags.any(fieldFlags, Flags.STATIC)) {
          instanceFields.add(field);
        }
      }
    }
    List<Supertype> supertypes = new ArrayList<>(written);
    addImplied(supertypes, instanceFields, hasConstructor);
    return new TypeDeclaration(
        tree.getSimpleName().toString(),
        path,
        parent,
        flags,
        tree.getTypeParameters().size(),
        supertypes,
        members,
        annotations,
        isAnnotated ? declarators : List.of());
  }

  private void addImplied(
      List<Supertype> supertypes, List<VariableTree> instanceFields, boolean hasConstructor) {
    int access = flags & (Flags.PUBLIC | Flags.PROTECTED | Flags.PRIVATE);
    if (tree.getKind() == Tree.Kind.ENUM && !tree.getSimpleName().isEmpty()) {
      supertypes.add(0, new Supertype("java.lang.Enum", -1, false, 1));
      add(Member.Kind.METHOD, "values", Flags.PUBLIC | Flags.STATIC);
      members.add(new Member(Member.Kind.METHOD, "valueOf", Flags.PUBLIC | Flags.STATIC, "S"));
    } else if (tree.getKind() == Tree.Kind.ANNOTATION_TYPE) {
      supertypes.add(new Supertype("java.lang.annotation.Annotation", -1, true, 0));
    } else if (tree.getKind() == Tree.Kind.RECORD) {
      for (VariableTree component : instanceFields) {
        add(Member.Kind.METHOD, component.getName(), Flags.PUBLIC);
      }
      members.add(
          callable(Member.Kind.CONSTRUCTOR, Member.CONSTRUCTOR_NAME, access, instanceFields));
    } else if (tree.getKind() == Tree.Kind.CLASS && !hasConstructor) {
      add(Member.Kind.CONSTRUCTOR, Member.CONSTRUCTOR_NAME, access | Flags.IMPLICIT);
    }
  }

  private void add(Member.Kind kind, CharSequence name, int memberFlags) {
    members.add(new Member(kind, name.toString(), memberFlags, ""));
  }

  private int fieldFlags(VariableTree field) {
    int implied = Flags.any(flags, Flags.INTERFACE) ? Flags.PUBLIC | Flags.STATIC | Flags.FINAL : 0;
    int constant = isEnumConstant(syntax, tree, field) ? Flags.ENUM : 0;
    return declaredFlags(field.getModifiers()) | implied | constant;
  }

  /** The parser turns a constant into a field whose type is not in the source. */
  static boolean isEnumConstant(Syntax syntax, ClassTree owner, VariableTree field) {
    return owner.getKind() == Tree.Kind.ENUM
        && field.getInitializer() instanceof NewClassTree
        && syntax.sourceOf(field.getType()).isEmpty();
  }

  private Member method(MethodTree method) {
    int own = declaredFlags(method.getModifiers());
    own |= Flags.any(flags, Flags.INTERFACE) && !Flags.any(own, Flags.PRIVATE) ? Flags.PUBLIC : 0;
    own |= method.getDefaultValue() != null ? Flags.HAS_DEFAULT : 0;
    Member.Kind kind =
        method.getReturnType() == null ? Member.Kind.CONSTRUCTOR : Member.Kind.METHOD;
    return callable(kind, method.getName().toString(), own, method.getParameters());
  }

  private Member callable(
      Member.Kind kind, String name, int own, List<? extends VariableTree> parameters) {
    StringBuilder shapes = new StringBuilder();
    boolean varargs = false;
    for (VariableTree parameter : parameters) {
      shapes.append(Shapes.ofType(parameter.getType()));
      varargs =
          Syntax.bare(parameter.getType()) instanceof ArrayTypeTree array
              && !syntax.sourceOf(array).endsWith("]");
    }
    return new Member(kind, name, own | (varargs ? Flags.VARARGS : 0), shapes.toString());
  }

  private int typeFlags(ClassTree type, int ownerFlags) {
    int kind =
        switch (type.getKind()) {
          case INTERFACE -> Flags.INTERFACE | Flags.ABSTRACT | Flags.STATIC;
          case ANNOTATION_TYPE ->
              Flags.ANNOTATION | Flags.INTERFACE | Flags.ABSTRACT | Flags.STATIC;
          case ENUM -> Flags.ENUM | Flags.FINAL | Flags.STATIC;
          case RECORD -> Flags.FINAL | Flags.STATIC;
          default -> 0;
        };
    ModifiersTree modifiers = type.getModifiers();
    int own = kind | declaredFlags(modifiers);
    if (type.getKind() == Tree.Kind.CLASS
        && Flags.any(own, Flags.FINAL)
        && syntax.start(modifiers) < 0) {
      own |= Flags.IMPLICIT;
    }
    if (Flags.any(own, Flags.ANNOTATION)) {
      String source = syntax.sourceOf(modifiers);
      own |= source.contains("RUNTIME") ? Flags.RUNTIME_RETAINED : 0;
      own |= source.contains("TYPE_") ? Flags.ANNOTATES_TYPES : 0;
    }
    return own | (Flags.any(ownerFlags, Flags.INTERFACE) ? Flags.PUBLIC | Flags.STATIC : 0);
  }

  private static int declaredFlags(ModifiersTree modifiers) {
    int flags = 0;
    for (Modifier modifier : modifiers.getFlags()) {
      flags |=
          switch (modifier) {
            case PUBLIC -> Flags.PUBLIC;
            case PROTECTED -> Flags.PROTECTED;
            case PRIVATE -> Flags.PRIVATE;
            case STATIC -> Flags.STATIC;
            case FINAL -> Flags.FINAL;
            case ABSTRACT -> Flags.ABSTRACT;
            default -> 0;
          };
    }
    for (AnnotationTree annotation : modifiers.getAnnotations()) {
      if (Syntax.dottedName(annotation.getAnnotationType()).equals("Deprecated")) {
        flags |= Flags.DEPRECATED;
      }
    }
    return flags;
  }

  /** Describes the field that was read last, or a parameter of the method that was. */
  private Declarator declarator(VariableTree variable) {
    return new Declarator(
        members.size() - 1,
        variable.getName().toString(),
        textOf(variable.getType()),
        variable.getInitializer() != null,
        AnnotationReader.of(variable.getModifiers()),
        List.of());
  }

  private Declarator declarator(MethodTree method, List<Annotation> annotations) {
    List<Declarator> parameters = new ArrayList<>();
    method.getParameters().forEach(parameter -> parameters.add(declarator(parameter)));
    return new Declarator(
        members.size() - 1,
        method.getName().toString(),
        textOf(method.getReturnType()),
        false,
        annotations,
        parameters);
  }

  /** The source of an array type may hold the variable's name, as in {@code int a[]}. */
  private String textOf(@Nullable Tree type) {
    if (type instanceof ArrayTypeTree array) {
      return textOf(array.getType()) + "[]";
    }
    return type == null ? "" : syntax.sourceOf(type);
  }
}
