package dev.javaimports.source.facts;

/** Where a method of a named type starts, and where its body is. */
public record MethodBody(int methodStart, Span body) {
  /** A body that suits any method. */
  public static final String EMPTY = "{throw null;}";
}
