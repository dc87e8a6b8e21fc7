package dev.javaimports.source.facts;

/** Properties of types and members as bits. The low ones have their values from class files. */
public final class Flags {
  public static final int PUBLIC = 0x1;
  public static final int PRIVATE = 0x2;
  public static final int PROTECTED = 0x4;
  public static final int STATIC = 0x8;
  public static final int FINAL = 0x10;
  public static final int VARARGS = 0x80;
  public static final int INTERFACE = 0x200;
  public static final int ABSTRACT = 0x400;
  public static final int ANNOTATION = 0x2000;

  /** An enum type, or one of its constants. */
  public static final int ENUM = 0x4000;

  public static final int DEPRECATED = 0x20000;

  /** A type that may have members and supertypes beyond those known. */
  public static final int INCOMPLETE = 0x100000;

  /** An annotation type that is kept for reflection. */
  public static final int RUNTIME_RETAINED = 0x200000;

  /** An annotation element that has a default value. */
  public static final int HAS_DEFAULT = 0x400000;

  /** An annotation type that names a use of a type, or a type parameter, among its targets. */
  public static final int ANNOTATES_TYPES = 0x1000000;

  /** A member that Lombok adds, or makes static. */
  public static final int GENERATED = 0x2000000;

  /** A default constructor, or the class that a compact source file declares implicitly. */
  public static final int IMPLICIT = 0x800000;

  private Flags() {}

  /** Whether any bit of the mask is set. */
  public static boolean any(int flags, int mask) {
    return (flags & mask) != 0;
  }
}
