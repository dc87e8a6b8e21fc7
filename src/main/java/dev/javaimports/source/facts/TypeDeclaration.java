package dev.javaimports.source.facts;

import java.util.List;

/**
 * A class or interface that a file declares, local and anonymous ones included. Its index among the
 * file's declarations also names the scope of its body.
 *
 * @param path such as {@code Outer$Inner}; empty if no other file can name the type
 * @param parent the index of the enclosing declaration, or {@link #TOP_LEVEL}
 * @param supertypes as written, or implied as for an enum; never {@code Object}
 * @param typeAnnotations those on the type
 * @param declarators its fields and its annotated methods; none if nothing in it is annotated
 */
public record TypeDeclaration(
    String name,
    String path,
    int parent,
    int flags,
    int typeParameterCount,
    List<Supertype> supertypes,
    List<Member> members,
    List<Annotation> typeAnnotations,
    List<Declarator> declarators) {
  /** The scope outside of every type. */
  public static final int TOP_LEVEL = -1;

  /**
   * A supertype's name.
   *
   * @param name dotted; empty if only the compiler can tell, as in {@code outer.new Inner() {}}
   * @param localType the declaration that the first segment names if that is a local class, else -1
   */
  public record Supertype(String name, int localType, boolean isInterface, int typeArgumentCount) {}

  /** A public type of which only the name is known. */
  public static TypeDeclaration opaque(String path, int parent) {
    int flags = Flags.PUBLIC | Flags.STATIC | Flags.INCOMPLETE;
    return new TypeDeclaration(
        parent == TOP_LEVEL ? path : path.substring(path.lastIndexOf('$') + 1),
        path,
        parent,
        flags,
        0,
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }

  /** A type that no source declares. */
  public static TypeDeclaration withoutSource(
      String name, int flags, int typeParameterCount, List<Member> members) {
    return new TypeDeclaration(
        name, "", TOP_LEVEL, flags, typeParameterCount, List.of(), members, List.of(), List.of());
  }

  /** This type as a file that does not parse shows it. */
  public TypeDeclaration incomplete() {
    return new TypeDeclaration(
        name,
        path,
        parent,
        flags | Flags.INCOMPLETE,
        typeParameterCount,
        supertypes,
        members,
        typeAnnotations,
        declarators);
  }
}
