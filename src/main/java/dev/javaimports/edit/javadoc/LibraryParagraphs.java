package dev.javaimports.edit.javadoc;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what the library does to paragraph tags, where that would change the page. */
final class LibraryParagraphs {
  /** A paragraph's start, or another tag that the library may drop or respell. */
  private static final Pattern TAG = Pattern.compile("(?i)<(?:(p)|br|/p|/li|/dt|/dd)\\b[^>]*>");

  private static final Pattern DESCRIPTION_END = Pattern.compile("\n[ \t]*\\*?[ \t]*@|\\*/$");

  private LibraryParagraphs() {}

  /**
   * The library turns a blank line into {@code <p>}, which changes the page. This turns it back.
   */
  static String withoutAdded(String original, String reflowed) {
    if (!reflowed.contains("<p>")) {
      return reflowed;
    }
    Collection<Integer> written = startsIn(original).values();
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (Map.Entry<Integer, Integer> start : startsIn(reflowed).entrySet()) {
      int lineStart = reflowed.lastIndexOf('\n', start.getKey());
      if (written.contains(start.getValue()) || lineStart < copied) {
        continue;
      }
      out.append(reflowed, copied, lineStart);
      // In lists and block tags, the library sets no blank line before a paragraph.
      String blankLine = reflowed.substring(lineStart, reflowed.indexOf('*', lineStart) + 1);
      if (!reflowed.startsWith(blankLine, lineStart - blankLine.length())) {
        out.append(blankLine);
      }
      out.append(reflowed, lineStart, start.getKey());
      copied = start.getKey() + "<p>".length();
    }
    return out.append(reflowed, copied, reflowed.length()).toString();
  }

  /** For the offset of each paragraph tag, how many visible characters precede it. */
  private static Map<Integer, Integer> startsIn(String comment) {
    Map<Integer, Integer> starts = new LinkedHashMap<>();
    int place = 0;
    Matcher tag = TAG.matcher(comment);
    for (int from = 0; tag.find(); from = tag.end()) {
      for (int i = from; i < tag.start(); i++) {
        place += comment.charAt(i) > ' ' && comment.charAt(i) != '*' ? 1 : 0;
      }
      if (tag.group(1) != null) {
        starts.put(tag.start(), place);
      }
    }
    return starts;
  }

  /**
   * The {@code </p>} that ends a method's description shows nothing there, but without it the
   * override's <code>{&#64;inheritDoc} Also logs.</code> would continue that paragraph.
   */
  static boolean closesLast(String comment) {
    return comment.regionMatches(
        true, endOfDescription(comment) - "</p>".length(), "</p>", 0, "</p>".length());
  }

  /** Empty if the last paragraph has no start tag for an end tag to match. */
  static Optional<String> withLastClosed(String comment, String indent) {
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
