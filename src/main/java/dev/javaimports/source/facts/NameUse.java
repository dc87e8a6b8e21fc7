package dev.javaimports.source.facts;

import java.util.List;

/**
 * All uses of one simple name, in one role and one class body, that no declaration in the file
 * explains. Inherited members, imports, the package or nothing at all may explain them.
 *
 * @param chain the dotted name that it starts, at the first use
 * @param scope the index of the innermost enclosing {@link TypeDeclaration}
 * @param offset of the first use
 * @param isDoubtful whether the file may explain it after all: it keeps an import, but gets none
 */
public record NameUse(
    String name,
    String chain,
    Role role,
    int scope,
    int offset,
    boolean isDoubtful,
    List<Demand> demands) {
  /** What the name's position allows it to be (JLS 6.5.1). */
  public enum Role {
    /** A type, or a package if more segments follow. */
    TYPE,
    VARIABLE,
    /** The qualifier in an expression: a variable, else a type, else a package. */
    QUALIFIER,
    METHOD,
    /** A constant, or an enum constant, which needs no import. */
    CASE_LABEL;

    /** The namespace in which such a name is looked up first. */
    public Member.Kind namespace() {
      if (this == TYPE) {
        return Member.Kind.TYPE;
      }
      return this == METHOD ? Member.Kind.METHOD : Member.Kind.FIELD;
    }
  }

  /** A type's name outside every class, for a use that the scanner has not recorded. */
  public static NameUse ofType(String name, int offset, List<Demand> demands) {
    return new NameUse(name, name, Role.TYPE, TypeDeclaration.TOP_LEVEL, offset, false, demands);
  }

  /** Whether it stands where a type must, or is a capitalized qualifier as in {@code List.of()}. */
  public boolean looksLikeType() {
    return role == Role.TYPE || (role == Role.QUALIFIER && Names.isCapitalized(name));
  }

  public boolean demands(Demand.Kind kind) {
    for (Demand demand : demands) {
      if (demand.kind() == kind) {
        return true;
      }
    }
    return false;
  }
}
