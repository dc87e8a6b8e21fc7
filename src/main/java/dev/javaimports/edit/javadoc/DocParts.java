package dev.javaimports.edit.javadoc;

import dev.javaimports.edit.javadoc.Word.Kind;
import java.util.ArrayList;
import java.util.List;

/** Finds the parts of a comment that habits are about, for both the learner and the writer. */
final class DocParts {
  private DocParts() {}

  /** The index of the first block tag's line, or the number of lines. */
  static int firstTag(List<DocLine> lines) {
    int index = 0;
    while (index < lines.size() && !lines.get(index).startsWith(Kind.BLOCK_TAG)) {
      index++;
    }
    return index;
  }

  /** The index of the nearest line above that has words, or -1. */
  static int textAbove(List<DocLine> lines, int index) {
    int above = index - 1;
    while (above >= 0 && lines.get(above).isBlank()) {
      above--;
    }
    return above;
  }

  /** The index after the last line that continues this one. */
  static int paragraphEnd(List<DocLine> lines, int start) {
    int end = start + 1;
    while (end < lines.size() && continues(lines.get(end), lines.get(end - 1))) {
      end++;
    }
    return end;
  }

  private static boolean continues(DocLine line, DocLine above) {
    boolean isBareTag = above.words().size() == 1 && above.startsWith(Kind.BLOCK_TAG);
    return line.continues(above) || (isBareTag && line.startsWith(Kind.TEXT));
  }

  /** The indexes of the lines on which a parameter's description starts beside its name. */
  static List<Integer> parameters(List<DocLine> lines) {
    List<Integer> indexes = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      TagLine tag = new TagLine(lines.get(i));
      if (lines.get(i).startsWith(Kind.BLOCK_TAG) && tag.isParameter() && tag.hasDescription()) {
        indexes.add(i);
      }
    }
    return indexes;
  }

  /** Whether the line starts a tag whose further lines follow the project's habit. */
  static boolean hangs(DocLine line) {
    return line.startsWith(Kind.BLOCK_TAG)
        && !line.margin().equals(Doc.OPENER)
        && new TagLine(line).describesMethod();
  }

  /** Whether a comment of three lines has a description that would fit between its delimiters. */
  static boolean fitsOneLine(List<DocLine> lines, Width width) {
    return lines.size() == 3
        && lines.get(0).isBlank()
        && lines.get(2).isBlank()
        && lines.get(1).startsWith(Kind.TEXT)
        && !lines.get(1).has(Kind.VERBATIM)
        && width.fits(onOneLine(lines).text());
  }

  static Doc onOneLine(List<DocLine> lines) {
    return new Doc(List.of(lines.get(0).with(" ", lines.get(1).words()).withTrailing(" ")));
  }

  /** Whether the closing delimiter has its line to itself. */
  static boolean closesAlone(List<DocLine> lines) {
    DocLine last = lines.get(lines.size() - 1);
    return last.isBlank() && last.margin().isEmpty();
  }

  /** The shortest white space before the words of a line that has no margin. */
  static String leastIndent(List<DocLine> lines) {
    String least = null;
    for (DocLine line : lines) {
      if (line.margin().isEmpty()
          && !line.isBlank()
          && !line.startsWith(Kind.VERBATIM)
          && (least == null || line.space().length() < least.length())) {
        least = line.space();
      }
    }
    return least == null ? "" : least;
  }

  /** Whether most lines with words go without an asterisk, as some projects write them. */
  static boolean lacksAsterisks(List<DocLine> lines) {
    int balance = 0;
    for (DocLine line : lines.subList(1, lines.size())) {
      balance += line.isBlank() ? 0 : line.margin().isEmpty() ? 1 : -1;
    }
    return balance > 0;
  }
}
