package dev.javaimports.source.facts;

/** Why a file cannot be processed, and where. */
public record Problem(Kind kind, int offset, String message) {
  /** Whose fault it is. */
  public enum Kind {
    SYNTAX,
    /** The file is unreadable, wrongly encoded or past a limit. */
    FILE,
    INTERNAL
  }
}
