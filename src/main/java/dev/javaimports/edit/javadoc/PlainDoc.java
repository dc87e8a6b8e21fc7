package dev.javaimports.edit.javadoc;

import dev.javaimports.source.facts.Lexer;
import java.util.ArrayList;
import java.util.List;

/**
 * Recognizes comments that are already formatted, for the common kind that holds only words, inline
 * tags, paragraphs and block tags. google-java-format needs a hundred times as long to confirm
 * that, and in a project that uses this tool nearly every comment is such a one. A "no" only means
 * that the formatter is asked.
 */
final class PlainDoc {
  private static final String CONTINUATION = "    ";

  private PlainDoc() {}

  /** Takes a comment with LF line ends, and the width that its lines have after their margin. */
  static boolean isFormatted(String comment, String indent, int width) {
    if (comment.contains("{@snippet")) {
      return false;
    } else if (comment.indexOf('\n') < 0) {
      String line =
          comment.length() > 7 && comment.startsWith("/** ") && comment.endsWith(" */")
              ? comment.substring(4, comment.length() - 3)
              : "";
      return isWords(line) && fitsOneLiner(line, width);
    }
    List<String> lines = linesOf(comment, "\n" + indent + " *");
    if (lines.isEmpty()
        || (lines.size() == 1
            && (fitsOneLiner(lines.get(0), width) || lines.get(0).equals("@hide")))) {
      return false;
    }
    boolean inFooter = false;
    int openBraces = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String previous = i == 0 ? null : lines.get(i - 1);
      boolean startsTag =
          line.length() > 1
              && line.charAt(0) == '@'
              && line.charAt(1) >= 'a'
              && line.charAt(1) <= 'z';
      boolean isRight;
      if (line.isEmpty()) {
        isRight =
            !inFooter
                && openBraces == 0
                && previous != null
                && !previous.isEmpty()
                && i + 1 < lines.size();
      } else if (startsTag) {
        isRight = isWords(line) && (inFooter || previous == null || previous.isEmpty());
      } else if (previous == null || previous.isEmpty()) {
        isRight =
            previous == null ? isText(line) : line.startsWith("<p>") && isText(line.substring(3));
      } else {
        String hanging = inFooter ? CONTINUATION : "";
        String words = line.startsWith(hanging) ? line.substring(hanging.length()) : "";
        int firstWord = words.indexOf(' ') < 0 ? words.length() : words.indexOf(' ');
        isRight = isText(words) && previous.length() + 1 + firstWord > width;
      }
      if (!isRight || line.length() > width) {
        return false;
      }
      inFooter |= startsTag;
      for (int at = 0; at < line.length(); at++) {
        openBraces = Math.max(0, openBraces + Lexer.depthChange(line.charAt(at), '{', '}'));
      }
    }
    return true;
  }

  private static boolean fitsOneLiner(String line, int width) {
    return line.length() <= width - 4 && !line.startsWith("@");
  }

  /** The text of each line, or nothing if the comment's frame is not the usual one. */
  private static List<String> linesOf(String comment, String margin) {
    List<String> lines = new ArrayList<>();
    int start = "/**".length();
    while (comment.startsWith(margin, start)) {
      start += margin.length();
      int end = comment.indexOf('\n', start);
      if (end < 0) {
        return start == comment.length() - 1 ? lines : List.of();
      } else if (end > start && (comment.charAt(start) != ' ' || end == start + 1)) {
        break;
      }
      lines.add(comment.substring(Math.min(start + 1, end), end));
      start = end;
    }
    return List.of();
  }

  /** Whether the formatter treats an HTML element as more than text. */
  private static boolean isStructure(String element) {
    return DocContent.BLOCK_TAGS.contains(element)
        || element.equals("pre")
        || element.equals("code");
  }

  private static boolean isText(String line) {
    return !line.startsWith("@") && isWords(line);
  }

  /** Whether a line is words with single spaces between them, and no markup that moves text. */
  private static boolean isWords(String line) {
    if (line.isEmpty()
        || line.startsWith(" ")
        || line.endsWith(" ")
        || line.contains("  ")
        || line.indexOf('\t') >= 0
        || line.contains("href=")) {
      return false;
    }
    for (int open = line.indexOf('<'); open >= 0; open = line.indexOf('<', open + 1)) {
      String element = DocText.elementAt(line, open);
      if (line.startsWith("<!", open)
          || line.startsWith("</!", open)
          || isStructure(element.replace("/", ""))) {
        return false;
      }
    }
    return true;
  }
}
