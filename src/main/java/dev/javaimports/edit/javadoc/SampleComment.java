package dev.javaimports.edit.javadoc;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One comment of the sample.
 *
 * @param file the place of its file in the sample
 * @param longest the columns of its longest line, apart from lines with a URL
 * @param leastRoom the least width at which the first word of a line would have fitted on the line
 *     above
 * @param doc null unless the comment votes on the habits, which spares lexing most comments
 */
record SampleComment(int file, String text, int longest, int leastRoom, @Nullable Doc doc) {
  static final int NOT_WRAPPED = Integer.MAX_VALUE;

  static SampleComment of(int file, String text, boolean votes, Width tabs) {
    Doc doc = votes && isJavadoc(text) ? lex(text) : null;
    int room = doc == null ? NOT_WRAPPED : leastRoom(doc.lines(), tabs);
    return new SampleComment(file, text, longest(text, tabs), room, doc);
  }

  /** How many files some comments are in. */
  static int filesOf(List<SampleComment> some) {
    BitSet files = new BitSet();
    for (SampleComment comment : some) {
      files.set(comment.file);
    }
    return files.cardinality();
  }

  /** This comment as a fix would leave it, or itself. */
  SampleComment mended(DocStyle style) {
    if (!isJavadoc(text)) {
      return this;
    }
    Doc before = doc != null ? doc : lex(text);
    String after = DocWriter.write(before, before.indent(), style).text();
    return after.equals(text) ? this : of(file, after, doc != null, style.width());
  }

  /** Whether it has a blank line at its start or end, or between two tags. */
  boolean hasSpareLine() {
    List<DocLine> lines = doc == null ? List.of() : doc.lines();
    int firstTag = DocParts.firstTag(lines);
    for (int i = 1; i < lines.size() - 1; i++) {
      DocLine below = lines.get(i + 1);
      boolean isBetweenTags = i > firstTag && below.startsWith(Word.Kind.BLOCK_TAG);
      boolean isLast = i == lines.size() - 2 && below.isBlank();
      if (lines.get(i).isBlank() && (isBetweenTags || isLast || DocParts.textAbove(lines, i) < 0)) {
        return true;
      }
    }
    return false;
  }

  private static int longest(String text, Width tabs) {
    boolean hasTabs = text.indexOf('\t') >= 0;
    int longest = 0;
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = SampleFile.lineEnd(text, start);
      if (hasTabs || end - start > longest) {
        String line = text.substring(start, end).stripTrailing();
        longest = Math.max(longest, line.contains("://") ? 0 : tabs.columnsOf(line));
      }
    }
    return longest;
  }

  private static int leastRoom(List<DocLine> lines, Width tabs) {
    int least = NOT_WRAPPED;
    for (int i = 1; i < lines.size(); i++) {
      if (lines.get(i).continues(lines.get(i - 1))) {
        int word = lines.get(i).first().text().length();
        least = Math.min(least, tabs.columnsOf(lines.get(i - 1).text()) + 1 + word);
      }
    }
    return least;
  }

  private static boolean isJavadoc(String text) {
    return text.startsWith(Doc.OPENER, text.indexOf('/'));
  }

  private static Doc lex(String text) {
    int start = text.indexOf('/');
    return DocLexer.read(text.substring(0, start), text.substring(start));
  }
}
