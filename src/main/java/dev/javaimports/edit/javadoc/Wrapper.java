package dev.javaimports.edit.javadoc;

import dev.javaimports.edit.javadoc.Word.Break;
import java.util.ArrayList;
import java.util.List;

/**
 * Breaks the lines of one paragraph to a width.
 *
 * @param blank an empty line with the margin that a new line gets
 * @param hanging what stands between that margin and the words of a new line
 */
public record Wrapper(Width width, DocLine blank, String hanging) {
  /**
   * Breaks the lines that are too long. Their last words go to the front of the next line if they
   * are few and in the middle of a sentence. All other lines stay as they are.
   */
  public List<DocLine> mend(List<DocLine> paragraph) {
    List<DocLine> lines = new ArrayList<>();
    boolean hasOverflow = false;
    for (DocLine written : paragraph) {
      DocLine line = written;
      boolean takesOverflow = hasOverflow && continuesInto(lines.get(lines.size() - 1), written);
      if (takesOverflow) {
        DocLine overflow = lines.remove(lines.size() - 1);
        line = written.with(written.space(), overflow.words()).joined(" ", written);
      }
      boolean isKept = !takesOverflow && width.admits(line.text());
      List<DocLine> broken = isKept ? List.of(line) : split(line);
      // A URL that fits no line stays beside a few words, since a break would gain nothing.
      if (broken.size() == 2 && isShort(broken.get(0)) && !width.fits(broken.get(1).text())) {
        broken = List.of(line);
      }
      lines.addAll(broken);
      hasOverflow = broken.size() > 1;
    }
    return lines;
  }

  /** Joins all the lines and breaks them anew, so that each is as full as it can be. */
  public List<DocLine> fill(List<DocLine> paragraph) {
    List<Word> words = new ArrayList<>(paragraph.get(0).words());
    for (DocLine line : paragraph.subList(1, paragraph.size())) {
      words.addAll(line.withSpace(" ").words());
    }
    String trailing = paragraph.get(paragraph.size() - 1).trailing();
    return split(paragraph.get(0).emptied().plus(words).withTrailing(trailing));
  }

  private boolean continuesInto(DocLine overflow, DocLine next) {
    String last = overflow.last().text();
    boolean endsSentence = ".:;!?".indexOf(last.charAt(last.length() - 1)) >= 0;
    boolean isExempt = !width.fits(next.text()) && width.admits(next.text());
    return !endsSentence
        && !isExempt
        && (isShort(overflow) || width.fits(overflow.joined(" ", next).text()));
  }

  private boolean isShort(DocLine line) {
    return 2 * width.columnsOf(line.text()) < width.columns();
  }

  private List<DocLine> split(DocLine line) {
    List<DocLine> lines = new ArrayList<>();
    DocLine current = line.emptied();
    for (List<Word> phrase : groups(line.words(), Break.ALLOWED)) {
      for (List<Word> piece : piecesOf(phrase, current)) {
        DocLine longer = current.plus(piece);
        if (current.isBlank() || width.fits(longer.text())) {
          current = longer;
        } else {
          lines.add(current);
          current = blank.with(hanging, piece);
        }
      }
    }
    lines.add(current.withTrailing(line.trailing()));
    return lines;
  }

  /** A phrase such as a link stays whole, unless it fits no line and all its pieces do. */
  private List<List<Word>> piecesOf(List<Word> phrase, DocLine current) {
    if (phrase.size() == 1 || fitsAlone(phrase, current)) {
      return List.of(phrase);
    }
    List<List<Word>> pieces = groups(phrase, Break.AVOIDED);
    for (int i = 0; i < pieces.size(); i++) {
      if (!fitsAlone(pieces.get(i), i == 0 ? current : current.with("", phrase.subList(0, 1)))) {
        return List.of(phrase);
      }
    }
    return pieces;
  }

  private boolean fitsAlone(List<Word> words, DocLine current) {
    DocLine alone = current.isBlank() ? current.plus(words) : blank.with(hanging, words);
    return width.fits(alone.text());
  }

  /** Splits the words at each break that is as acceptable as the given one, or more so. */
  private static List<List<Word>> groups(List<Word> words, Break worst) {
    List<List<Word>> groups = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= words.size(); end++) {
      if (end == words.size() || words.get(end).breakBefore().compareTo(worst) <= 0) {
        groups.add(words.subList(start, end));
        start = end;
      }
    }
    return groups;
  }
}
