package dev.javaimports.edit.javadoc;

import dev.javaimports.edit.javadoc.MarkdownPage.Start;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Wraps the paragraphs of a Markdown comment. Every other line stays as it is.
 *
 * <p>A change is made only if CommonMark renders the same page. One difference can remain: after a
 * reference that does not resolve, javadoc starts a paragraph at the next line break.
 *
 * @param fills whether short lines are joined too, or only long ones broken
 */
record MarkdownDoc(String indent, Width width, boolean fills) {
  private static final String MARGIN = "///";
  private static final String TAG_HANGING = "    ";

  /**
   * Finds what makes a paragraph's line breaks matter: verbatim HTML, a break inside an HTML tag or
   * a link's target, or inherited text, after whose line javadoc may end the paragraph.
   */
  private static final Pattern HAS_INTENDED_BREAKS =
      Pattern.compile(
          "(?i)\\{@inheritDoc|<(pre|table|!--)|<[a-z][^<>\\n]*+\\n[^<>]*+>|]\\([^)\\n]*+\\n");

  /** Takes a comment with LF line ends, and returns it with its indent. */
  String format(String comment) {
    String written = indent + comment;
    List<String> before = new ArrayList<>();
    for (String line : comment.split("\n", -1)) {
      before.add(line.substring(line.indexOf(MARGIN) + MARGIN.length()));
    }
    boolean mayChange = fills || !written.lines().allMatch(width::admits);
    // More slashes make a ruler, or code that is commented out.
    if (!mayChange
        || comment.length() > DocFormatter.MOST_CHARACTERS
        || before.stream().anyMatch(line -> line.startsWith("/"))) {
      return written;
    }
    List<String> after = wrapped(before);
    if (after.equals(before)) {
      return written;
    }
    MarkdownPage oldPage = new MarkdownPage(before);
    MarkdownPage newPage = new MarkdownPage(after);
    boolean isSafe =
        wrapped(after).equals(after)
            && oldPage.rendered().equals(newPage.rendered())
            && !ToolText.isAtRisk(
                DocText.of(asJavadoc(oldPage.prose())), asJavadoc(newPage.prose()));
    return isSafe ? indent + MARGIN + String.join("\n" + indent + MARGIN, after) : written;
  }

  /** Takes and returns what follows the slashes on each line. */
  private List<String> wrapped(List<String> written) {
    List<List<Start>> paragraphs = new ArrayList<>(new MarkdownPage(written).paragraphs());
    paragraphs.sort(Comparator.comparingInt(paragraph -> paragraph.get(0).line()));
    List<String> lines = new ArrayList<>();
    int copied = 0;
    for (List<Start> paragraph : paragraphs) {
      List<String> prefixes = new ArrayList<>();
      List<String> texts = new ArrayList<>();
      for (Start start : paragraph) {
        prefixes.add(written.get(start.line()).substring(0, start.column()));
        texts.add(written.get(start.line()).substring(start.column()));
      }
      if (!HAS_INTENDED_BREAKS.matcher(String.join("\n", texts)).find()
          && !HandLayout.isIn(DocText.of(asJavadoc(texts)))) {
        lines.addAll(written.subList(copied, paragraph.get(0).line()));
        for (DocLine line : wrapped(prefixes, texts)) {
          lines.add(line.text().substring(indent.length() + MARGIN.length()) + line.trailing());
        }
        copied = paragraph.get(paragraph.size() - 1).line() + 1;
      }
    }
    lines.addAll(written.subList(copied, written.size()));
    return lines;
  }

  private List<DocLine> wrapped(List<String> prefixes, List<String> texts) {
    DocLine blank = new DocLine(indent, MARGIN, List.of(), "");
    // A further line stays in its quote, and stands under the text of its item.
    String hanging =
        prefixes.get(0).replaceAll("[^>\\t]", " ")
            + (DocText.startsTag(texts.get(0)) ? TAG_HANGING : "");
    Wrapper wrapper =
        new Wrapper(width, blank, fills || texts.size() == 1 ? hanging : prefixes.get(1));
    List<DocLine> written = MarkdownLexer.read(blank, prefixes, texts);
    List<DocLine> lines = new ArrayList<>();
    for (int start = 0, end = 1; end <= written.size(); end++) {
      if (end == written.size() || isIntendedBreak(written.get(end - 1), written.get(end))) {
        List<DocLine> run = written.subList(start, end);
        lines.addAll(fills ? wrapper.fill(run) : wrapper.mend(run));
        start = end;
      }
    }
    return lines;
  }

  private static boolean isIntendedBreak(DocLine line, DocLine next) {
    return MarkdownLexer.BLOCK_MARKS.indexOf(next.first().text().charAt(0)) >= 0
        || line.trailing().endsWith("  ")
        || line.last().text().matches("(?i).*(\\\\|<br ?/?>)");
  }

  /** Wraps the lines in delimiters, so that the guards of Javadoc comments can judge them. */
  private static String asJavadoc(List<String> lines) {
    return "/**\n * " + String.join("\n * ", lines) + "\n */";
  }
}
