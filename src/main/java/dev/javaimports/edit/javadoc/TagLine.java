package dev.javaimports.edit.javadoc;

import java.util.ArrayList;
import java.util.List;

/**
 * The first line of a block tag. Its head is the tag's name, with that of the parameter or
 * exception if it has one. The description follows. Columns count from the tag's own start.
 */
public record TagLine(DocLine line) {
  static boolean takesName(Word tag) {
    return tag.kind() == Word.Kind.BLOCK_TAG
        && switch (tag.text()) {
          case "@param", "@throws", "@exception" -> true;
          default -> false;
        };
  }

  public boolean isParameter() {
    return line.first().text().equals("@param");
  }

  /** Whether it is one of the tags that describe a method, which projects lay out alike. */
  public boolean describesMethod() {
    return takesName(line.first()) || line.first().text().equals("@return");
  }

  public boolean hasDescription() {
    return line.words().size() > headWords();
  }

  public int headLength() {
    int length = -line.space().length();
    for (Word word : line.words().subList(0, Math.min(headWords(), line.words().size()))) {
      length += word.space().length() + word.text().length();
    }
    return length;
  }

  /** Where the word after the tag's name starts. */
  public int nameColumn() {
    return line.first().text().length() + spaceBefore(1);
  }

  public int descriptionColumn() {
    return headLength() + spaceBefore(headWords());
  }

  public DocLine withDescriptionAt(int column) {
    List<Word> words = new ArrayList<>(line.words());
    words.set(headWords(), words.get(headWords()).after(" ".repeat(column - headLength())));
    return line.with(line.space(), words);
  }

  private int spaceBefore(int index) {
    return index < line.words().size() ? line.words().get(index).space().length() : 1;
  }

  private int headWords() {
    return takesName(line.first()) ? 2 : 1;
  }
}
