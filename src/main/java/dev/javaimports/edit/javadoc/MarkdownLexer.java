package dev.javaimports.edit.javadoc;

import dev.javaimports.edit.javadoc.Word.Break;
import dev.javaimports.edit.javadoc.Word.Kind;
import dev.javaimports.source.facts.Comments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a paragraph of Markdown into words, and tells where a line may be broken. */
final class MarkdownLexer {
  /** An escape, a code span, an HTML tag, a link's target, or a reference to a program element. */
  private static final Pattern UNBREAKABLE =
      Pattern.compile(
          "(?s)\\\\.|(`++).{0,500}?(?<!`)\\1(?!`)|</?[a-zA-Z][^<>]*+>|]\\([^)]*+\\)|\\[[^\\[\\]`]*+](?![(\\[])");

  private static final Pattern WORD = Pattern.compile("[^ \\t]+");
  private static final Pattern LINK = Pattern.compile("\\[[^\\[\\]]*+][(\\[]");

  /** javadoc ends the first sentence before a line that starts with one of these. */
  static final String BLOCK_MARKS = "-+*#=_>";

  /**
   * A word such as {@code 1.}, {@code #} or {@code <b>}, which starts a block if it comes first.
   */
  private static final Pattern STARTS_BLOCK =
      Pattern.compile("\\d+[.)]|([" + BLOCK_MARKS + "@<|:]|```|~~~|\\\\u).*");

  private static final Pattern TAG_HEAD =
      Pattern.compile("@((param|throws|exception)\\s+)?\\S+\\s+");

  private MarkdownLexer() {}

  /**
   * Takes each line of the paragraph in two parts. A prefix holds the indent and the marks of lists
   * and quotes, and becomes the space before the line's first word.
   */
  static List<DocLine> read(DocLine blank, List<String> prefixes, List<String> texts) {
    String paragraph = String.join("\n", texts);
    Break[] breaks = breaksOf(paragraph);
    List<DocLine> lines = new ArrayList<>();
    int lineStart = 0;
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      List<Word> words = new ArrayList<>();
      int end = 0;
      for (Matcher word = WORD.matcher(text); word.find(); end = word.end()) {
        String space = words.isEmpty() ? prefixes.get(i) : text.substring(end, word.start());
        // A line that ends with a backslash is a line break on the page.
        boolean isFixed =
            STARTS_BLOCK.matcher(word.group()).matches() || text.startsWith("\\", end - 1);
        Break breakBefore =
            isFixed ? Break.FORBIDDEN : breaks[Math.max(0, lineStart + word.start() - 1)];
        words.add(new Word(space, word.group(), Kind.TEXT, breakBefore));
      }
      lines.add(new DocLine(blank.indent(), blank.margin(), words, text.substring(end)));
      lineStart += text.length() + 1;
    }
    return lines;
  }

  /** For each character, whether a line may be broken there if it is white space. */
  private static Break[] breaksOf(String paragraph) {
    Break[] breaks = new Break[paragraph.length()];
    Arrays.fill(breaks, Break.ALLOWED);
    mark(LINK.matcher(paragraph), breaks, Break.AVOIDED);
    Matcher head = TAG_HEAD.matcher(paragraph);
    Arrays.fill(breaks, 0, head.lookingAt() ? head.end() : 0, Break.FORBIDDEN);
    mark(UNBREAKABLE.matcher(paragraph), breaks, Break.FORBIDDEN);
    for (int start = paragraph.indexOf("{@"), end;
        start >= 0;
        start = paragraph.indexOf("{@", end)) {
      end = Comments.inlineTagEnd(paragraph, start, start + 1);
      Arrays.fill(breaks, start, end, Break.FORBIDDEN);
    }
    return breaks;
  }

  private static void mark(Matcher found, Break[] breaks, Break value) {
    while (found.find()) {
      Arrays.fill(breaks, found.start(), found.end(), value);
    }
  }
}
