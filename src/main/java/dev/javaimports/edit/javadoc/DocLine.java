package dev.javaimports.edit.javadoc;

import java.util.ArrayList;
import java.util.List;

/**
 * One line of a documentation comment, with every character that it has.
 *
 * @param indent the white space before the margin
 * @param margin the asterisks or slashes that start the line, if it has any
 * @param trailing the white space after the last word
 */
public record DocLine(String indent, String margin, List<Word> words, String trailing) {
  public boolean isBlank() {
    return words.isEmpty();
  }

  public Word first() {
    return words.get(0);
  }

  public Word last() {
    return words.get(words.size() - 1);
  }

  public boolean startsWith(Word.Kind kind) {
    return !isBlank() && first().kind() == kind;
  }

  /** Whether the line starts with an HTML tag at which the page starts a new line. */
  public boolean startsWithHtml() {
    return startsWith(Word.Kind.PARAGRAPH_START)
        || startsWith(Word.Kind.PARAGRAPH_END)
        || startsWith(Word.Kind.BLOCK);
  }

  public boolean has(Word.Kind kind) {
    for (Word word : words) {
      if (word.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  /** The white space between the margin and the text. */
  public String space() {
    return isBlank() ? "" : first().space();
  }

  /** Whether the line only goes on with the text of the one above it. */
  public boolean continues(DocLine above) {
    return startsWith(Word.Kind.TEXT)
        && !above.isBlank()
        && above.last().kind() == Word.Kind.TEXT
        && !has(Word.Kind.VERBATIM)
        && !above.has(Word.Kind.VERBATIM);
  }

  /** A line with this margin and other words, the first of which follows {@code space}. */
  public DocLine with(String space, List<Word> others) {
    List<Word> placed = new ArrayList<>(others);
    if (!placed.isEmpty()) {
      placed.set(0, placed.get(0).after(space));
    }
    return new DocLine(indent, margin, List.copyOf(placed), "");
  }

  public DocLine withSpace(String space) {
    return with(space, words);
  }

  public DocLine withTrailing(String space) {
    return new DocLine(indent, margin, words, space);
  }

  public DocLine emptied() {
    return new DocLine(indent, margin, List.of(), "");
  }

  /** This line, then {@code space}, then the words of the next one. */
  public DocLine joined(String space, DocLine next) {
    return plus(next.withSpace(space).words).withTrailing(next.trailing);
  }

  DocLine plus(List<Word> more) {
    List<Word> all = new ArrayList<>(words);
    all.addAll(more);
    return new DocLine(indent, margin, all, "");
  }

  /** The line without its trailing white space. */
  public String text() {
    StringBuilder text = new StringBuilder(indent).append(margin);
    for (Word word : words) {
      text.append(word.space()).append(word.text());
    }
    return text.toString();
  }
}
