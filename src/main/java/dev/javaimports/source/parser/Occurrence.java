package dev.javaimports.source.parser;

import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Span;
import java.util.List;

/**
 * One place where a free name stands, with the names that follow it after dots.
 *
 * @param use what the scanner knows of the first name
 * @param spans where each of the {@code names} is written
 */
public record Occurrence(NameUse use, List<String> names, List<Span> spans, Form form) {
  /** What the last name is. */
  public enum Form {
    PLAIN,
    /** An argument list follows it. */
    CALL,
    METHOD_REFERENCE,
    /** It is part of a reference in a documentation comment. */
    DOCUMENTED
  }

  public int offset() {
    return spans.get(0).start();
  }

  public String chain() {
    return String.join(".", names);
  }
}
