package dev.javaimports.edit.javadoc;

import dev.javaimports.source.facts.Comments;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a comment without its frame and margin.
 *
 * @param text every line, as written
 * @param prose the same lines and columns, with {@link #VERBATIM} for each character of a part that
 *     the formatter copies
 */
public record DocText(String text, List<String> prose) {
  public static final char VERBATIM = '\uE001';

  private static final Pattern VERBATIM_START =
      Pattern.compile("(?i)<(pre|table|code)\\b[^>]*>|<!--|\\{@(snippet|code|literal)\\b");

  public static DocText of(String comment) {
    String text = textOf(comment);
    return new DocText(text, List.of(hideVerbatim(text).split("\n", -1)));
  }

  public static String textOf(String comment) {
    int start = "/**".length();
    int end = Math.max(start, skipBack(comment, comment.length() - "*/".length(), "*"));
    List<String> lines = new ArrayList<>();
    for (String line : comment.substring(start, end).split("\n", -1)) {
      int first = lines.isEmpty() ? 0 : indentOf(line);
      int afterStars = skip(line, first, "*");
      lines.add(afterStars > first ? line.substring(afterStars) : line);
    }
    return String.join("\n", lines);
  }

  public static int indentOf(String line) {
    return line.length() - line.stripLeading().length();
  }

  /** The first offset, from {@code start} on, that has none of the characters. */
  public static int skip(String text, int start, String characters) {
    int end = start;
    while (end < text.length() && characters.indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }

  /** Where the run of the characters starts that ends at {@code end}. */
  public static int skipBack(String text, int end, String characters) {
    int start = end;
    while (start > 0 && characters.indexOf(text.charAt(start - 1)) >= 0) {
      start--;
    }
    return start;
  }

  /** The name in the HTML tag at an offset, in lower case and with the slash of an end tag. */
  public static String elementAt(String text, int start) {
    int end = text.startsWith("/", start + 1) ? start + 2 : start + 1;
    while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
      end++;
    }
    return text.substring(start + 1, end).toLowerCase(Locale.ROOT);
  }

  public static boolean startsTag(String words) {
    return words.length() > 1 && words.charAt(0) == '@' && Character.isLetter(words.charAt(1));
  }

  static String hideVerbatim(String text) {
    if (text.indexOf('<') < 0 && !text.contains("{@snippet")) {
      return text;
    }
    char[] chars = text.toCharArray();
    Matcher start = VERBATIM_START.matcher(text);
    for (int from = 0; start.find(from); ) {
      from = endOf(text, start);
      // Inline code is wrapped like prose. It is matched only so that tags in it do not count.
      boolean isCopied = start.group(2) == null || start.group(2).equals("snippet");
      for (int i = start.start(); isCopied && i < from; i++) {
        chars[i] = chars[i] == '\n' ? '\n' : VERBATIM;
      }
    }
    return new String(chars);
  }

  private static int endOf(String text, Matcher start) {
    int end = start.end();
    if (start.group(2) != null) {
      return Comments.inlineTagEnd(text, start.start(), text.length());
    }
    String closer = start.group(1) == null ? "-->" : "</" + start.group(1) + ">";
    while (end < text.length() && !text.regionMatches(true, end, closer, 0, closer.length())) {
      end++;
    }
    return Math.min(text.length(), end + closer.length());
  }
}
