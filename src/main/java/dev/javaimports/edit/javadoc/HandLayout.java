package dev.javaimports.edit.javadoc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognizes lines that are meant to be read in the source as they stand. The doc tree cannot tell
 * these from prose, because a browser joins them too. A comment that has such lines is left alone
 * in every format.
 */
final class HandLayout {
  /** An item of a plain-text list: {@code - retry}, {@code 1. close} or {@code a) open}. */
  private static final Pattern BULLET =
      Pattern.compile(
          "([-+*•·–—‣◦▪]+|[-=]+>|\\.+|#\\.|\\(?(\\d{1,2}(\\.\\d+)*|[a-zA-Z]|[ivx]{2,4})(\\.?\\)|\\.)|\\[[\\dx ]\\d?]|\\d+( -|:)|(Step|Case|Phase) \\d+[:.]?)\\s+\\S|-[a-zA-Z]|--[a-z]|\\d[.)][a-zA-Z]");

  /** How a line starts in Markdown, AsciiDoc, a table, a shell session or code. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "```|~~~|(#+|=+|>+|\\$) |\\||//|/\\*|}[^\\s.,]|\\[(source|[A-Z]+]|cols|plantuml)|\\[[^]]+]: |:[\\w-]+:|\\.[A-Z]\\w+( \\w+)*$|\\w[\\w ]*::( |$)|(include|image|ifdef|endif)::");

  /** Code outside {@code <pre>}, such as {@code cart.add(item);} or a line that opens a block. */
  private static final Pattern CODE =
      Pattern.compile(
          "(\\)|\\belse|\\btry|\\bdo|[:=]|->|(class|interface|enum) \\w.*) ?\\{$|(\\w\\(.*\\)|\\s=\\s.*|^(import|package|return) \\S+);( *//.*)?$");

  private static final List<String> STROKES =
      List.of(
          "----", "====", "____", "~~~~", "####", "****", "+--", "--+", "|--", "--|", "\\--",
          "`--");

  /** A key and its value, a term and its meaning, a mapping, or a line of XML. */
  private static final Pattern ENTRY =
      Pattern.compile(
          "(\\{@\\w+ [^}]*}|[^\\s:=<{]+)(:( |$)| ?= ?\\S| -+ )|.{1,40} (-+>|=+>|→|-+&gt;) |&lt;|<(?!/?(?i:[abipsu]|br|em|strong|tt|li|[uod]l|d[td]|h[1-6r]|div|span|su[bp]|img|blockquote|cite|var|font|small)\\b)/?[a-z?]");

  private static final Pattern HTML_BLOCK =
      Pattern.compile("(?i)</?(p|br|li|[uod]l|d[td]|h[1-6r]|div|blockquote)\\b");
  private static final Pattern TAG_HEAD =
      Pattern.compile("@(param|throws|exception)\\s+\\S+\\s*(-\\s+)?|@see\\s+\\S+\\s*|@\\w+\\s*");
  private static final Pattern GAP =
      Pattern.compile("(?<=[^\\s.!?])( {2,}|\\s*\t\\s*)(?=\\S)|(?<=\\S) {3,}(?=\\S)");
  private static final Pattern TASK = Pattern.compile("(TODO|FIXME|XXX)\\b");

  /** A line that is shorter than this was ended on purpose, and not for lack of room. */
  private static final int FULL_LINE = 60;

  /** A line without its indentation, and without the name of the block tag that it starts. */
  private record Line(int indent, String words, boolean startsTag) {
    static final Line BLANK = new Line(0, "", false);

    static Line of(String text) {
      String words = text.strip();
      int indent = DocText.indentOf(text);
      Matcher head = TAG_HEAD.matcher(words);
      return DocText.startsTag(words) && head.lookingAt()
          ? new Line(indent + head.end(), words.substring(head.end()), true)
          : new Line(indent, words, false);
    }

    boolean isBlank() {
      return words.isEmpty() && !startsTag;
    }

    boolean isFull() {
      return indent + words.length() >= FULL_LINE && !words.endsWith(":") && !words.endsWith(".");
    }

    boolean starts(Pattern pattern) {
      return !startsTag && pattern.matcher(words).lookingAt();
    }

    /** Whether the formatter would join it to the line before. */
    boolean isText() {
      return !words.isEmpty()
          && !startsTag
          && words.charAt(0) != DocText.VERBATIM
          && !(words.charAt(0) == '<' && starts(HTML_BLOCK));
    }

    boolean endsWithBreak() {
      return words.endsWith(">")
          && HTML_BLOCK.matcher(words.substring(Math.max(0, words.lastIndexOf('<')))).lookingAt();
    }
  }

  private HandLayout() {}

  static boolean isIn(DocText doc) {
    List<Line> lines = new ArrayList<>();
    int textLines = 0;
    for (String text : doc.prose()) {
      lines.add(Line.of(text));
      textLines += text.isBlank() ? 0 : 1;
    }
    return textLines > 1
        && (hasDrawingOrCode(lines)
            || hasList(lines)
            || hasColumns(lines)
            || hasIndentedBlock(lines)
            || hasIntendedBreak(lines));
  }

  private static boolean hasDrawingOrCode(List<Line> lines) {
    for (Line line : lines) {
      String words = line.words();
      boolean mayBeCode = words.endsWith("{") || words.endsWith(";") || words.contains("; //");
      if (line.starts(MARKUP)
          || isDrawing(words)
          || (mayBeCode && !line.startsTag() && CODE.matcher(words).find())) {
        return true;
      }
    }
    return false;
  }

  /** A line of a diagram, such as {@code +---+}, or one with box-drawing characters. */
  private static boolean isDrawing(String words) {
    if (ToolText.containsAny(words, STROKES)) {
      return true;
    }
    boolean isOnlyStrokes = !words.isEmpty();
    for (int i = 0; i < words.length(); i++) {
      char c = words.charAt(i);
      if (c >= '─' && c <= '◿') {
        return true;
      }
      isOnlyStrokes &= " |/\\-+=^v<>_*#~{[]↑↓".indexOf(c) >= 0;
    }
    return isOnlyStrokes;
  }

  /** One bullet may be a dash or a number that wrapping happened to put first. */
  private static boolean hasList(List<Line> lines) {
    int doubtful = 0;
    Line previous = Line.BLANK;
    for (Line line : lines) {
      boolean isDescription = previous.startsTag() && previous.words().isEmpty();
      if (line.starts(BULLET) && !isDescription && (!previous.isFull() || ++doubtful > 1)) {
        return true;
      }
      previous = line;
    }
    return false;
  }

  /**
   * Wide gaps that end in the same column, or on lines that follow each other.
   *
   * <pre>
   * GET    reads the cart
   * POST   adds an item
   * </pre>
   */
  private static boolean hasColumns(List<Line> lines) {
    Set<Integer> columns = new HashSet<>();
    boolean followsGap = false;
    for (Line line : lines) {
      if (line.isBlank() || line.startsTag()) {
        columns.clear();
        followsGap = false;
      }
      boolean hasGap = false;
      if (line.words().contains("  ") || line.words().contains("\t")) {
        for (Matcher gap = GAP.matcher(line.words()); gap.find(); ) {
          hasGap = true;
          if (followsGap || !columns.add(line.indent() + gap.end())) {
            return true;
          }
        }
      }
      followsGap = hasGap;
    }
    return false;
  }

  /**
   * Text that is set off from what introduces it, or indented in steps.
   *
   * <pre>
   * Start it so:
   *     java -jar shop.jar
   * </pre>
   */
  private static boolean hasIndentedBlock(List<Line> lines) {
    Line above = Line.BLANK;
    boolean isApart = false;
    boolean wasStep = false;
    for (Line line : lines) {
      if (line.isBlank()) {
        isApart = true;
        continue;
      }
      boolean isStep =
          line.isText()
              && !above.isBlank()
              && !above.endsWithBreak()
              && line.indent() >= (above.startsTag() ? 1 : Math.max(1, above.indent())) + 2;
      boolean isSetOff = isApart || above.words().endsWith(":");
      if (isStep && (isSetOff || (wasStep && !above.isFull()))) {
        return true;
      }
      wasStep = isStep;
      above = line;
      isApart = false;
    }
    return false;
  }

  /**
   * A break between entries such as {@code host: the server} and {@code port: its port}, before a
   * TODO, in a short list after a colon, or next to a CJK character, where joining would add a
   * space.
   */
  private static boolean hasIntendedBreak(List<Line> lines) {
    for (int i = 1; i < lines.size(); i++) {
      Line previous = lines.get(i - 1);
      Line line = lines.get(i);
      if (!line.isText() || previous.words().isEmpty() || previous.endsWithBreak()) {
        continue;
      }
      boolean isIntroduced = i > 1 && lines.get(i - 2).words().endsWith(":") && previous.isText();
      if (isCjk(previous.words().codePointBefore(previous.words().length()))
          || isCjk(line.words().codePointAt(0))
          || line.starts(TASK)
          || (line.starts(ENTRY) && previous.starts(ENTRY))
          || (isIntroduced && previous.words().length() < FULL_LINE / 2)) {
        return true;
      }
    }
    return false;
  }

  /** Tests fixed ranges, because what a script covers depends on the JDK's version of Unicode. */
  private static boolean isCjk(int c) {
    return (c >= 0x2E80 && c <= 0x9FFF)
        || (c >= 0xAC00 && c <= 0xD7FF)
        || (c >= 0xF900 && c <= 0xFAFF)
        || (c >= 0xFE30 && c <= 0xFE4F)
        || (c >= 0xFF00 && c <= 0xFFEF)
        || (c >= 0x20000 && c <= 0x3FFFF);
  }
}
