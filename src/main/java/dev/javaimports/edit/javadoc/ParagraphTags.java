package dev.javaimports.edit.javadoc;

import dev.javaimports.edit.javadoc.Word.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * The step of {@link DocWriter} that moves the tags of a description's paragraphs to where the
 * project has them. It adds and removes none, since that is more than a change of white space.
 *
 * @param blank an empty line with the margin that a new line gets
 * @param space what stands between that margin and the text
 */
record ParagraphTags(DocStyle style, DocLine blank, String space) {
  List<DocLine> place(List<DocLine> written) {
    int descriptionEnd = DocParts.firstTag(written);
    List<DocLine> lines = new ArrayList<>();
    for (int i = 0; i < descriptionEnd; i++) {
      for (DocLine part : split(written.get(i), DocParts.textAbove(written, i) < 0)) {
        add(part, lines);
      }
    }
    lines.addAll(written.subList(descriptionEnd, written.size()));
    return lines;
  }

  /** Breaks a line before and after the tags that are to start or end one. */
  private List<DocLine> split(DocLine line, boolean startsComment) {
    List<DocLine> parts = new ArrayList<>();
    List<Word> words = line.words();
    int start = 0;
    for (int at = 1; at < words.size(); at++) {
      boolean followsFirstTag = startsComment && at == 1;
      // An end tag follows its start tag onto a line of its own, or the pair would look lopsided.
      boolean followsStartTag =
          start > 0
              && words.get(start - 1).kind() == Kind.PARAGRAPH_START
              && words.get(at).kind() == Kind.PARAGRAPH_END
              && style.usual(Habit.PARAGRAPH_END) != Way.CLOSED_AFTER_TEXT;
      if (words.get(at).text().charAt(0) != '@'
          && (startsLine(words.get(at))
              || followsStartTag
              || (endsLine(words.get(at - 1)) && !followsFirstTag))) {
        parts.add(part(line, start, at));
        start = at;
      }
    }
    parts.add(start == 0 ? line : part(line, start, words.size()));
    return parts;
  }

  private DocLine part(DocLine line, int start, int end) {
    List<Word> words = line.words().subList(start, end);
    DocLine part = start == 0 ? line.with(line.space(), words) : blank.with(space, words);
    return end == line.words().size() ? part.withTrailing(line.trailing()) : part;
  }

  private boolean startsLine(Word word) {
    return endsLine(word)
        || (word.kind() == Kind.PARAGRAPH_START && style.requires(Way.P_BEFORE_TEXT));
  }

  private boolean endsLine(Word word) {
    return word.kind() == Kind.PARAGRAPH_START
        ? style.requires(Way.P_ALONE)
        : word.kind() == Kind.PARAGRAPH_END && style.requires(Way.CLOSED_ALONE);
  }

  /** Adds a line, after the gap that it is to have or as the rest of the line above. */
  private void add(DocLine line, List<DocLine> lines) {
    int above = DocParts.textAbove(lines, lines.size());
    boolean isAdjacent = above >= 0 && above == lines.size() - 1;
    if (isAdjacent && belongsTo(lines.get(above), line, DocParts.textAbove(lines, above) < 0)) {
      lines.set(above, lines.get(above).joined("", line));
      return;
    }
    if (above >= 0 && line.startsWith(Kind.PARAGRAPH_START)) {
      if (style.requires(Way.NO_BLANK_BEFORE_P)) {
        lines.subList(above + 1, lines.size()).clear();
      } else if (style.requires(Way.BLANK_BEFORE_P) && isAdjacent) {
        lines.add(blank);
      }
    }
    lines.add(line);
  }

  private boolean belongsTo(DocLine above, DocLine line, boolean startsComment) {
    if (line.startsWith(Kind.PARAGRAPH_END)) {
      return style.requires(Way.CLOSED_AFTER_TEXT) && above.last().kind() == Kind.TEXT;
    }
    return style.requires(Way.P_BEFORE_TEXT)
        && !startsComment
        && above.words().size() == 1
        && above.startsWith(Kind.PARAGRAPH_START)
        && line.startsWith(Kind.TEXT);
  }
}
