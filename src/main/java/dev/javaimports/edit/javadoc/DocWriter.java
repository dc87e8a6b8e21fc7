package dev.javaimports.edit.javadoc;

import dev.javaimports.edit.javadoc.Word.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a comment in a project's style. It changes white space and the margin only, and only where
 * a line is too long or crooked, or breaks a clear habit. Each step takes lines and gives lines.
 *
 * @param indent the white space that is to stand before the opening delimiter
 * @param blank an empty line with the margin that this comment is to have
 */
public record DocWriter(DocStyle style, Evidence evidence, String indent, DocLine blank) {
  /** A crooked comment is straightened to {@code codeIndent}, the indent of its declaration. */
  public static Doc write(Doc doc, String codeIndent, DocStyle style) {
    // A comment that starts with /***** is a box that somebody has drawn.
    if (!doc.first().margin().equals(Doc.OPENER)
        || (doc.lines().size() > 1 && doc.last().margin().length() > 1)) {
      return doc;
    }
    Evidence evidence = new Evidence(doc, style.width());
    boolean hasAsterisks = getsAsterisks(doc, evidence, style);
    Way margin =
        evidence.follows(Way.UNDER_ASTERISK) ? Way.UNDER_ASTERISK : style.usual(Habit.MARGIN);
    boolean isOtherwiseIndented =
        style.fixes(evidence, codeIndent.startsWith("\t") ? Way.TABS : Way.SPACES) && hasAsterisks;
    String indent = evidence.breaks(margin) || isOtherwiseIndented ? codeIndent : doc.indent();
    DocLine blank =
        hasAsterisks
            ? new DocLine(indent + margin.offset(), "*", List.of(), "")
            : new DocLine("", "", List.of(), "");
    return new DocWriter(style, evidence, indent, blank).write(doc);
  }

  private boolean hasAsterisks() {
    return !blank.margin().isEmpty();
  }

  private Doc write(Doc doc) {
    List<DocLine> lines = framed(straightened(doc.lines()));
    lines = new ParagraphTags(style, blank, textSpace(lines)).place(lines);
    lines = wrapped(new BlockTags(style, evidence, blank).place(lines));
    if (style.requires(Way.ONE_LINE) && DocParts.fitsOneLine(lines, style.width())) {
      return DocParts.onOneLine(lines);
    }
    boolean isChanged = !new Doc(lines).text().equals(doc.text());
    return isChanged || style.fixes(evidence, Way.TRIMMED) ? new Doc(trimmed(lines)) : doc;
  }

  private static boolean getsAsterisks(Doc doc, Evidence evidence, DocStyle style) {
    if (doc.lines().size() == 1) {
      return style.usual(Habit.ASTERISKS) == Way.WITH_ASTERISKS;
    }
    // Without a margin, the indent of a code sample is part of it.
    boolean hasSample = false;
    for (DocLine line : doc.lines()) {
      hasSample |= line.has(Kind.VERBATIM);
    }
    return evidence.follows(Way.WITH_ASTERISKS)
        || (style.requires(Way.WITH_ASTERISKS) && !hasSample);
  }

  private List<DocLine> straightened(List<DocLine> written) {
    if (!hasAsterisks()) {
      return written;
    }
    List<DocLine> lines = new ArrayList<>(written);
    int textColumn =
        DocParts.lacksAsterisks(written)
            ? DocParts.leastIndent(written).length()
            : blank.text().length() + 1;
    DocLine first = lines.get(0);
    lines.set(0, new DocLine(indent, first.margin(), first.words(), first.trailing()));
    for (int i = 1; i < lines.size(); i++) {
      DocLine line = lines.get(i);
      boolean isVerbatim = line.startsWith(Kind.VERBATIM);
      if (i == lines.size() - 1 && DocParts.closesAlone(written)) {
        lines.set(i, closingLine());
      } else if (!line.margin().isEmpty()) {
        boolean mayTouch =
            isVerbatim || (line.startsWithHtml() && !style.requires(Way.HTML_AFTER_SPACE));
        boolean touchesMargin = !line.isBlank() && line.space().isEmpty() && !mayTouch;
        List<Word> words = touchesMargin ? line.withSpace(" ").words() : line.words();
        lines.set(i, new DocLine(blank.indent(), line.margin(), words, line.trailing()));
      } else if (!isVerbatim && style.usual(Habit.ASTERISKS) == Way.WITH_ASTERISKS) {
        // The words keep their place beside the rest of the text.
        int room = line.space().length() - textColumn + 1;
        List<Word> words = line.withSpace(" ".repeat(Math.max(1, room))).words();
        lines.set(i, new DocLine(blank.indent(), blank.margin(), words, line.trailing()));
      }
    }
    return lines;
  }

  /** Gives the delimiters lines of their own, where the habit or the length asks for that. */
  private List<DocLine> framed(List<DocLine> written) {
    DocLine first = written.get(0);
    DocLine last = written.get(written.size() - 1);
    boolean isLong = !style.width().admits(last.text() + last.trailing() + Doc.CLOSER);
    boolean isWanted =
        written.size() == 1
            ? isLong || style.fixes(evidence, Way.THREE_LINES)
            : style.fixes(evidence, Way.FRAME_ALONE);
    List<DocLine> lines = new ArrayList<>(written);
    if ((isWanted || isLong) && !last.isBlank() && !last.has(Kind.VERBATIM)) {
      lines.add(closingLine());
    } else if (isWanted && last.isBlank() && written.size() > 1) {
      lines.set(lines.size() - 1, closingLine());
    }
    if (isWanted && !first.isBlank() && !first.has(Kind.VERBATIM)) {
      lines.set(0, blank.with(textSpace(written), first.words()));
      lines.add(0, first.emptied());
    }
    return lines;
  }

  private DocLine closingLine() {
    return new DocLine("", "", List.of(), hasAsterisks() ? blank.indent() : indent + " ");
  }

  /** The white space between the margin and ordinary text. */
  private String textSpace(List<DocLine> lines) {
    if (hasAsterisks()) {
      return " ";
    }
    return DocParts.lacksAsterisks(lines) ? DocParts.leastIndent(lines) : indent + " ";
  }

  private List<DocLine> wrapped(List<DocLine> written) {
    List<DocLine> lines = new ArrayList<>();
    for (int start = 0, end; start < written.size(); start = end) {
      end = DocParts.paragraphEnd(written, start);
      List<DocLine> paragraph = written.subList(start, end);
      if (written.size() == 1 || paragraph.get(0).isBlank()) {
        lines.addAll(paragraph);
      } else {
        lines.addAll(
            new Wrapper(style.width(), blank, hanging(paragraph, written)).mend(paragraph));
      }
    }
    return lines;
  }

  /** A new line is indented like the others of its paragraph, of its comment, or of the project. */
  private String hanging(List<DocLine> paragraph, List<DocLine> all) {
    DocLine first = paragraph.get(0);
    if (paragraph.size() > 1) {
      return paragraph.get(1).space();
    } else if (first.margin().equals(Doc.OPENER) || first.startsWith(Kind.VERBATIM)) {
      return textSpace(all);
    } else if (!first.startsWith(Kind.BLOCK_TAG)) {
      return first.space().isEmpty() ? textSpace(all) : first.space();
    }
    Way usual = style.usual(Habit.HANGING);
    boolean hasOwnWay = evidence.breaks(usual) && !style.requires(usual);
    for (Way way : Way.of(Habit.HANGING)) {
      if (hasOwnWay && evidence.follows(way)) {
        return way.hanging(new TagLine(first));
      }
    }
    // A further line would cut through the column in which the descriptions are aligned.
    TagLine tag = new TagLine(first);
    boolean isAligned =
        tag.isParameter() && evidence.follows(Way.ALIGNED) && !style.requires(usual);
    return (isAligned ? Way.UNDER_DESCRIPTION : usual).hanging(tag);
  }

  /** The last line's trailing space leads up to the closing delimiter, so it stays. */
  private static List<DocLine> trimmed(List<DocLine> written) {
    List<DocLine> lines = new ArrayList<>(written);
    for (int i = 0; i < lines.size() - 1; i++) {
      lines.set(i, lines.get(i).withTrailing(""));
    }
    return List.copyOf(lines);
  }
}
