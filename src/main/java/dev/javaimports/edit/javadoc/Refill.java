package dev.javaimports.edit.javadoc;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Fills the lines of a comment that the library has laid out. Unlike the library, it fills to any
 * width, and breaks no line where the page would show it.
 */
final class Refill {
  private static final Pattern STARTS_LINE =
      Pattern.compile(
          "(?i)@[a-z]|</?(p|ul|ol|dl|li|dt|dd|blockquote|h[1-6]|pre|table)\\b|<!--|\\{@snippet");
  private static final Pattern ENDS_LINE =
      Pattern.compile(
          "(?i)(<(br|/?(ul|ol|dl|blockquote)|/(h[1-6]|pre|table))\\b[^<>]*>|-->|^<p>)$");
  private static final Pattern ITEM = Pattern.compile("(?i)@[a-z]|<(li|dt|dd)\\b");

  private static final int CONTINUATION = 4;

  private Refill() {}

  /** The {@code width} is the room for text after a line's margin. */
  static String of(String comment, String indent, int width) {
    DocText doc = DocText.of(comment);
    List<String> written = List.of(doc.text().split("\n", -1));
    if (written.size() == 1
        || !written.get(0).isEmpty()
        || !written.get(written.size() - 1).isBlank()) {
      return comment;
    }
    List<String> lines = filled(written, doc.prose(), width);
    if (lines.size() == 1 && lines.get(0).length() <= width - 3 && !lines.get(0).startsWith(" @")) {
      return "/**" + lines.get(0) + " */";
    }
    String margin = "\n" + indent + " *";
    return "/**" + margin + String.join(margin, lines) + margin + "/";
  }

  /** The lines between the two that hold the delimiters. */
  private static List<String> filled(List<String> written, List<String> prose, int width) {
    List<String> lines = new ArrayList<>();
    for (int start = 1, end; start < written.size() - 1; start = end) {
      StringBuilder text = new StringBuilder(written.get(start));
      StringBuilder mask = new StringBuilder(prose.get(start));
      for (end = start + 1; end < written.size() && isWrapped(written, prose, end); end++) {
        text.append(' ').append(written.get(end).stripLeading());
        mask.append(' ').append(prose.get(end).stripLeading());
      }
      fill(text.toString(), mask.toString(), width, lines);
    }
    return lines;
  }

  /** Whether a line only continues the one before it. */
  private static boolean isWrapped(List<String> written, List<String> prose, int index) {
    String previous = written.get(index - 1).strip();
    String line = written.get(index).strip();
    return !previous.isEmpty()
        && !line.isEmpty()
        && prose.get(index).startsWith(" ")
        && !STARTS_LINE.matcher(line).lookingAt()
        && !(previous.endsWith(">") && ENDS_LINE.matcher(previous).find());
  }

  private static void fill(String text, String mask, int width, List<String> lines) {
    int indent = DocText.indentOf(text);
    boolean isItem = ITEM.matcher(text).region(indent, text.length()).lookingAt();
    String continuation = " ".repeat(indent + (isItem ? CONTINUATION : 0));
    StringBuilder line = new StringBuilder(text.substring(0, indent));
    for (int start = indent, end; start < text.length(); start = end + 1) {
      end = wordEnd(mask, start);
      if (start > indent && line.length() + end - start > width) {
        lines.add(line.toString());
        line = new StringBuilder(continuation);
      } else if (start > indent) {
        line.append(' ');
      }
      line.append(text, start, end);
    }
    lines.add(line.toString());
  }

  private static int wordEnd(String mask, int start) {
    int end = mask.indexOf(' ', start);
    while (end >= 0 && (mask.startsWith("@", end + 1) || isUnbreakable(mask, start, end))) {
      end = mask.indexOf(' ', end + 1);
    }
    return end < 0 ? mask.length() : end;
  }

  private static boolean isUnbreakable(String mask, int start, int end) {
    String word = mask.substring(start, end);
    if (word.endsWith("{@code") || word.endsWith("{@literal")) {
      // In ({@code x}), a break after the tag's name would be shown as a space.
      return word.lastIndexOf('{') > 0;
    }
    // In <img alt="a cart">, the break would become part of the value.
    int equals = Math.max(word.lastIndexOf("=\""), word.lastIndexOf("='"));
    return equals >= 0
        && word.indexOf(word.charAt(equals + 1), equals + 2) < 0
        && mask.lastIndexOf('<', start + equals) > mask.lastIndexOf('>', start + equals);
  }
}
