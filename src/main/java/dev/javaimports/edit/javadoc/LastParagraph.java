package dev.javaimports.edit.javadoc;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps the {@code </p>} that ends a method's description. It shows nothing there, but without it
 * the override's <code>{&#64;inheritDoc} Also logs.</code> would continue that paragraph.
 */
final class LastParagraph {
  private static final Pattern DESCRIPTION_END = Pattern.compile("\n[ \t]*\\*?[ \t]*@|\\*/$");

  private LastParagraph() {}

  static boolean isClosedIn(String comment) {
    return comment.regionMatches(
        true, endOfDescription(comment) - "</p>".length(), "</p>", 0, "</p>".length());
  }

  /** Empty if the last paragraph has no start tag for an end tag to match. */
  static Optional<String> closedIn(String comment, String indent) {
    int end = endOfDescription(comment);
    int start = comment.lastIndexOf("* <p>", end);
    boolean isOpen = start >= 0 && !comment.substring(start, end).contains("*\n");
    return isOpen
        ? Optional.of(
            comment.substring(0, end) + "\n" + indent + " * </p>" + comment.substring(end))
        : Optional.empty();
  }

  private static int endOfDescription(String comment) {
    Matcher next = DESCRIPTION_END.matcher(comment);
    return DocText.skipBack(comment, next.find() ? next.start() : comment.length(), " \t\n*");
  }
}
