package dev.javaimports.edit.javadoc;

import dev.javaimports.source.facts.Comments;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * The text of a Markdown comment as javadoc reads it: the description and each block tag are
 * CommonMark of their own, and an inline tag is none. javac has no part in this, so every JDK gives
 * the same answers.
 */
final class MarkdownPage {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final Parser PARSER =
      Parser.builder().extensions(TABLES).includeSourceSpans(IncludeSourceSpans.BLOCKS).build();
  private static final HtmlRenderer RENDERER = HtmlRenderer.builder().extensions(TABLES).build();

  private static final Pattern TAG_HEAD =
      Pattern.compile("\\s*(@(param|throws|exception|see)\\s+\\S+|@\\S+)[ \\t]*");
  private static final Pattern SAMPLE = Pattern.compile("\\{@(snippet|code|literal)\\b");

  /** Where a paragraph's text starts on one of the comment's lines. */
  record Start(int line, int column) {}

  /** How many columns of white space all the lines start with. */
  private final int indent;

  /** The lines without that white space, and with letters for the punctuation of inline tags. */
  private final List<String> lines;

  /** The lines of fenced and indented code. */
  private final BitSet code = new BitSet();

  /** The lines of inline tags whose line breaks matter. */
  private final BitSet samples = new BitSet();

  /** The index of each section's first line, and then the number of lines. */
  private final List<Integer> sections = new ArrayList<>(List.of(0));

  /** Takes what follows the slashes on each line. */
  MarkdownPage(List<String> written) {
    indent =
        written.stream()
            .filter(line -> !line.isBlank())
            .mapToInt(DocText::indentOf)
            .min()
            .orElse(0);
    List<String> stripped =
        written.stream().map(line -> line.substring(Math.min(indent, line.length()))).toList();
    String text = hideInlineTags(String.join("\n", stripped));
    lines = List.of(text.split("\n", -1));

    for (Node block : nodesOf(PARSER.parse(text))) {
      if (block instanceof FencedCodeBlock || block instanceof IndentedCodeBlock) {
        block.getSourceSpans().forEach(span -> code.set(span.getLineIndex()));
      }
    }
    for (int i = 1; i < lines.size(); i++) {
      if (!code.get(i) && !samples.get(i) && startsTag(i)) {
        sections.add(i);
      }
    }
    sections.add(lines.size());
  }

  /** The paragraphs, at any depth of lists and quotes. A block tag's name is part of its first. */
  List<List<Start>> paragraphs() {
    List<List<Start>> paragraphs = new ArrayList<>();
    for (int section = 0; section + 1 < sections.size(); section++) {
      String text = textOf(section);
      // A description that starts below its tag is a block of its own, and is code if it is
      // indented.
      String first = lines.get(sections.get(section));
      int bareHead = TAG_HEAD.matcher(first).matches() ? first.length() : 0;
      for (Node node : nodesOf(PARSER.parse(text.substring(bareHead)))) {
        List<Start> starts = new ArrayList<>();
        for (SourceSpan span :
            node instanceof Paragraph ? node.getSourceSpans() : List.<SourceSpan>of()) {
          int line = sections.get(section) + span.getLineIndex();
          int column = span.getColumnIndex();
          starts.add(
              new Start(
                  line, indent + column + DocText.indentOf(lines.get(line).substring(column))));
        }
        if (!starts.isEmpty() && starts.stream().noneMatch(start -> samples.get(start.line()))) {
          paragraphs.add(starts);
        }
      }
    }
    return paragraphs;
  }

  /** The lines that are not code, in which an annotation would look like a block tag. */
  List<String> prose() {
    return IntStream.range(0, lines.size()).filter(i -> !code.get(i)).mapToObj(lines::get).toList();
  }

  /** The page's HTML, with its white space collapsed. */
  String rendered() {
    StringBuilder html = new StringBuilder();
    for (int section = 0; section + 1 < sections.size(); section++) {
      String text = textOf(section);
      Matcher head = TAG_HEAD.matcher(text);
      int start = startsTag(sections.get(section)) && head.lookingAt() ? head.end() : 0;
      html.append(text, 0, start).append(RENDERER.render(PARSER.parse(text.substring(start))));
    }
    return html.toString().replaceAll("\\s+", " ");
  }

  private boolean startsTag(int line) {
    return DocText.startsTag(lines.get(line).stripLeading());
  }

  private String textOf(int section) {
    return String.join("\n", lines.subList(sections.get(section), sections.get(section + 1)));
  }

  private String hideInlineTags(String text) {
    char[] chars = text.toCharArray();
    int line = 0;
    for (int start = 0, end; start < chars.length; start = end) {
      end =
          text.startsWith("{@", start) ? Comments.inlineTagEnd(text, start, start + 1) : start + 1;
      int firstLine = line;
      for (int i = start; i < end; i++) {
        line += chars[i] == '\n' ? 1 : 0;
        chars[i] =
            end > start + 1 && chars[i] > ' ' && !Character.isLetterOrDigit(chars[i])
                ? 'x'
                : chars[i];
      }
      if (line > firstLine && SAMPLE.matcher(text).region(start, end).lookingAt()) {
        samples.set(firstLine, line + 1);
      }
    }
    return new String(chars);
  }

  /** A node and all those below it, with the upper ones first. */
  private static List<Node> nodesOf(Node root) {
    List<Node> nodes = new ArrayList<>(List.of(root));
    for (int i = 0; i < nodes.size(); i++) {
      for (Node child = nodes.get(i).getFirstChild(); child != null; child = child.getNext()) {
        nodes.add(child);
      }
    }
    return nodes;
  }
}
