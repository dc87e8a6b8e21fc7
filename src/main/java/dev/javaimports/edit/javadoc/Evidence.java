package dev.javaimports.edit.javadoc;

import dev.javaimports.edit.javadoc.Word.Kind;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The ways that one comment follows and those that it breaks. It does neither for a habit that it
 * has no occasion to show, and one place may agree with several ways.
 */
final class Evidence {
  private final Set<Way> shown = EnumSet.noneOf(Way.class);
  private final Set<Way> broken = EnumSet.noneOf(Way.class);

  Evidence(Doc doc, Width width) {
    readFrame(doc, width);
    readMargin(doc);
    readParagraphs(doc.lines());
    readTags(doc.lines());
    readParameters(doc.lines());
  }

  boolean follows(Way way) {
    return shown.contains(way) && !broken.contains(way);
  }

  boolean breaks(Way way) {
    return broken.contains(way);
  }

  private void readFrame(Doc doc, Width width) {
    List<DocLine> lines = doc.lines();
    if (!doc.indent().isEmpty()) {
      note(doc.indent().startsWith("\t") ? Way.TABS : Way.SPACES);
    }
    if (lines.size() > 1) {
      note(doc.first().isBlank() && doc.last().isBlank() ? Way.FRAME_ALONE : Way.FRAME_WITH_TEXT);
    }
    if (lines.size() == 1 && doc.first().startsWith(Kind.TEXT)) {
      note(Way.ONE_LINE);
    } else if (DocParts.fitsOneLine(lines, width)) {
      note(Way.THREE_LINES);
    }
  }

  private void readMargin(Doc doc) {
    List<DocLine> lines = doc.lines();
    if (lines.size() == 1) {
      return;
    }
    boolean isTrimmed = true;
    for (DocLine line : lines.subList(0, lines.size() - 1)) {
      isTrimmed &= line.trailing().isEmpty();
    }
    note(isTrimmed ? Way.TRIMMED : Way.UNTRIMMED);
    if (DocParts.lacksAsterisks(lines)) {
      note(Way.NO_ASTERISKS);
      return;
    }
    note(Way.WITH_ASTERISKS);
    for (DocLine line : lines.subList(1, lines.size())) {
      if (line.startsWithHtml() && !line.margin().isEmpty()) {
        note(line.space().isEmpty() ? Way.HTML_AT_ASTERISK : Way.HTML_AFTER_SPACE);
      }
    }
    for (Way way : Way.of(Habit.MARGIN)) {
      String indent = doc.indent().concat(way.offset());
      for (int i = 1; i < lines.size(); i++) {
        DocLine line = lines.get(i);
        if (i == lines.size() - 1 && DocParts.closesAlone(lines)) {
          note(way, line.trailing().equals(indent));
        } else if (!line.margin().isEmpty()) {
          note(way, line.indent().equals(indent));
        }
      }
    }
  }

  private void readParagraphs(List<DocLine> lines) {
    int descriptionEnd = DocParts.firstTag(lines);
    int unclosed = 0;
    for (int i = 0; i < descriptionEnd; i++) {
      List<Word> words = lines.get(i).words();
      for (int at = 0; at < words.size(); at++) {
        if (words.get(at).kind() == Kind.PARAGRAPH_START) {
          unclosed++;
          readParagraphStart(lines, i, at);
        } else if (words.get(at).kind() == Kind.PARAGRAPH_END) {
          unclosed--;
          note(at == 0 ? Way.CLOSED_ALONE : Way.CLOSED_AFTER_TEXT);
        }
      }
    }
    if (unclosed > 0) {
      note(Way.UNCLOSED);
    }
  }

  private void readParagraphStart(List<DocLine> lines, int index, int at) {
    int above = DocParts.textAbove(lines, index);
    if (at > 0) {
      note(Way.P_AFTER_TEXT);
    } else if (above >= 0) {
      note(lines.get(index).words().size() == 1 ? Way.P_ALONE : Way.P_BEFORE_TEXT);
      note(above < index - 1 ? Way.BLANK_BEFORE_P : Way.NO_BLANK_BEFORE_P);
    }
  }

  private void readTags(List<DocLine> lines) {
    int firstTag = DocParts.firstTag(lines);
    int above = DocParts.textAbove(lines, firstTag);
    if (firstTag < lines.size() && above >= 0) {
      note(above < firstTag - 1 ? Way.BLANK_BEFORE_TAGS : Way.NO_BLANK_BEFORE_TAGS);
    }
    for (int i = firstTag; i < lines.size(); i++) {
      int end = DocParts.hangs(lines.get(i)) ? DocParts.paragraphEnd(lines, i) : i + 1;
      for (DocLine further : lines.subList(i + 1, end)) {
        for (Way way : Way.of(Habit.HANGING)) {
          note(way, further.space().equals(way.hanging(new TagLine(lines.get(i)))));
        }
      }
    }
  }

  private void readParameters(List<DocLine> lines) {
    boolean isAligned = true;
    boolean isTight = true;
    int column = -1;
    for (int index : DocParts.parameters(lines)) {
      TagLine tag = new TagLine(lines.get(index));
      isAligned &= column < 0 || column == tag.descriptionColumn();
      isTight &= tag.descriptionColumn() == tag.headLength() + 1;
      column = tag.descriptionColumn();
    }
    // Names of one length, or a single name, look the same both ways.
    if (!isAligned || !isTight) {
      note(Way.ALIGNED, isAligned);
      note(Way.UNALIGNED, isTight);
    }
  }

  /** Notes a place that agrees with this way and with no other of its habit. */
  private void note(Way way) {
    for (Way other : Way.of(way.habit)) {
      note(other, other == way);
    }
  }

  private void note(Way way, boolean agrees) {
    (agrees ? shown : broken).add(way);
  }
}
