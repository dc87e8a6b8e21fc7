package dev.javaimports.source.facts;

import java.util.List;

/**
 * A field, method, constructor or member type, from source or from a class file.
 *
 * @param parameters one {@link Shapes} letter for each
 */
public record Member(Kind kind, String name, int flags, String parameters) {
  /** Each kind has a namespace of its own. */
  public enum Kind {
    FIELD,
    METHOD,
    CONSTRUCTOR,
    TYPE
  }

  /** The kinds that a simple name can stand for, and a static import can bring in. */
  public static final List<Kind> NAMED_KINDS = List.of(Kind.TYPE, Kind.FIELD, Kind.METHOD);

  public static final String CONSTRUCTOR_NAME = "<init>";

  public Member withFlags(int changed) {
    return new Member(kind, name, changed, parameters);
  }

  public boolean is(int mask) {
    return Flags.any(flags, mask);
  }

  /** False only if no call with such arguments can be meant for this method or constructor. */
  public boolean mayAccept(String arguments) {
    int fixed = parameters.length() - (is(Flags.VARARGS) ? 1 : 0);
    if (is(Flags.VARARGS) ? arguments.length() < fixed : arguments.length() != fixed) {
      return false;
    }
    for (int i = 0; i < fixed; i++) {
      if (!Shapes.mayPass(arguments.charAt(i), parameters.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
