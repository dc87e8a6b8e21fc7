package dev.javaimports.edit.javadoc;

import java.util.List;

/**
 * Reflows a comment in Google's style, unless that would change what it says or how it is laid out.
 *
 * @param sharesLine whether code follows on the same line, so that the comment may only become a
 *     single line
 */
record DocFormatter(GoogleFormatter library, boolean sharesLine) {
  /**
   * Longer comments are left alone, because the library takes quadratic time. The JDK's longest
   * comment has 80,000 characters.
   */
  static final int MOST_CHARACTERS = 200_000;

  /** Whether formatting would change nothing. This test is quick, and says no when in doubt. */
  boolean isKnownToLeave(String comment) {
    return !isFormattable(comment)
        || PlainDoc.isFormatted(comment, library.indent(), library.width());
  }

  /** Takes and returns a comment with LF line ends. The cheap tests come first. */
  private String reflow(String comment) {
    if (isKnownToLeave(comment)) {
      return comment;
    }
    String reflowed = library.settle(comment);
    if (!library.isWide() && (reflowed.equals(comment) || !fits(reflowed))) {
      return comment;
    }
    String paragraphs = LibraryParagraphs.withoutAdded(comment, reflowed);
    String refilled = refill(paragraphs);
    if (refilled.equals(comment) || !DocGuard.keepsContent(comment, reflowed)) {
      return comment;
    }
    if (!library.isWide() && paragraphs.equals(reflowed) && Rendering.isSame(comment, reflowed)) {
      return reflowed;
    }
    boolean isSafe =
        fits(refilled)
            && DocGuard.allows(comment, refilled)
            && refill(LibraryParagraphs.withoutAdded(refilled, library.settle(refilled)))
                .equals(refilled);
    return isSafe ? refilled : comment;
  }

  /**
   * A comment {@code mayBeInherited} if the overrides of its method can take its description over.
   */
  String format(String comment, boolean mayBeInherited) {
    String formatted = reflow(comment);
    if (!mayBeInherited || formatted.equals(comment) || !LibraryParagraphs.closesLast(comment)) {
      return formatted;
    }
    return LibraryParagraphs.withLastClosed(formatted, library.indent())
        .filter(
            closed ->
                Rendering.isSame(comment, closed)
                    && List.of(formatted, closed).contains(reflow(closed)))
        .orElse(comment);
  }

  private static boolean isFormattable(String comment) {
    return comment.startsWith("/**")
        && comment.endsWith("*/")
        && comment.length() > "/**/".length()
        && comment.length() <= MOST_CHARACTERS;
  }

  private boolean fits(String comment) {
    return !sharesLine || comment.indexOf('\n') < 0;
  }

  private String refill(String comment) {
    return Refill.of(comment, library.indent(), library.width());
  }
}
