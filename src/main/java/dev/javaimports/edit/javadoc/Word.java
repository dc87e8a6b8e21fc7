package dev.javaimports.edit.javadoc;

/**
 * A piece of a comment's text that is never split.
 *
 * @param space the white space before it on its line, which is empty after a tag as in {@code <p>A}
 */
public record Word(String space, String text, Kind kind, Break breakBefore) {
  /** What a word does to the layout. */
  public enum Kind {
    TEXT,
    /** The name of a block tag, such as that of a parameter. */
    BLOCK_TAG,
    PARAGRAPH_START,
    PARAGRAPH_END,
    /** Any other HTML tag at which the page starts a new line. */
    BLOCK,
    /** A line of a code sample, a table or an HTML comment. */
    VERBATIM
  }

  /** Whether a line may be broken before a word. */
  public enum Break {
    ALLOWED,
    /** The break is ugly, as inside a link, and is made only if nothing else helps. */
    AVOIDED,
    /** The break would change the page, or nobody would make it by hand. */
    FORBIDDEN
  }

  public Word after(String otherSpace) {
    return new Word(otherSpace, text, kind, breakBefore);
  }
}
