package dev.javaimports.source.facts;

/**
 * A dotted name in code that may start with a package, such as {@code java.util.List.of}.
 *
 * @param scope as in {@link NameUse}
 */
public record QualifiedName(String name, int scope, int offset) {}
