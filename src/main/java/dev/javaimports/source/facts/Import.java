package dev.javaimports.source.facts;

import org.jspecify.annotations.Nullable;

/**
 * An import, wherever it is written.
 *
 * @param name the qualified name, without {@code .*}
 */
public record Import(Kind kind, String name) {
  /** The five forms of import declaration. */
  public enum Kind {
    TYPE,
    TYPE_WILDCARD,
    STATIC,
    STATIC_WILDCARD,
    MODULE
  }

  public boolean isStatic() {
    return kind == Kind.STATIC || kind == Kind.STATIC_WILDCARD;
  }

  public boolean isWildcard() {
    return kind == Kind.TYPE_WILDCARD || kind == Kind.STATIC_WILDCARD;
  }

  /** Whether it brings in one name. */
  public boolean isSingle() {
    return kind == Kind.TYPE || kind == Kind.STATIC;
  }

  public String simpleName() {
    return Names.last(name);
  }

  /** The package or type that it imports from. */
  public String container() {
    return isSingle() ? Names.parent(name) : name;
  }

  /** The class that it names or imports a static member of, or else its package. */
  public String typeName() {
    return isStatic() ? container() : name;
  }

  /** The name as written, with {@code .*} for a wildcard. */
  public String target() {
    return isWildcard() ? name + ".*" : name;
  }

  /** The declaration without its semicolon. */
  @Override
  public String toString() {
    String keywords = isStatic() ? "import static " : "import ";
    return kind == Kind.MODULE ? "import module " + name : keywords + target();
  }

  // Written out because the generated methods take tens of milliseconds to link in a new JVM.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Import that && kind == that.kind && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode() * 31 + kind.name().length();
  }
}
