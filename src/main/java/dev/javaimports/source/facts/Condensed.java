package dev.javaimports.source.facts;

import java.util.Arrays;
import java.util.List;

/**
 * A text with each comment replaced by a space, and the way back to its offsets. Comments are half
 * of a well-documented file, and javac reads them slowly only to keep what nobody here asks it for.
 */
public final class Condensed {
  public final String original;
  public final String text;

  /** For each comment, where its space is in {@link #text}, and the characters saved up to it. */
  private final int[] places;

  private final int[] saved;

  public Condensed(String original, List<Span> comments) {
    this.original = original;
    int count = comments.size();
    if (count > 0 && isUnclosed(comments.get(count - 1).of(original))) {
      count--; // That is a syntax error, which javac has to see.
    }
    places = new int[count];
    saved = new int[count];
    StringBuilder out = new StringBuilder(original.length());
    int position = 0;
    for (int i = 0; i < count; i++) {
      places[i] = out.append(original, position, comments.get(i).start()).length();
      position = comments.get(i).end();
      saved[i] = position - out.append(' ').length();
    }
    text = out.append(original, position, original.length()).toString();
  }

  public static Condensed of(String original) {
    return new Condensed(original, Comments.matching(original, comment -> true));
  }

  private static boolean isUnclosed(String comment) {
    return comment.startsWith("/*") && (comment.length() < 4 || !comment.endsWith("*/"));
  }

  /** The offset in the original; negative offsets, which mean "nowhere", stay as they are. */
  public int toOriginal(long offset) {
    int found = Arrays.binarySearch(places, (int) offset);
    int commentsBefore = found >= 0 ? found : -found - 1;
    return (int) offset + (commentsBefore == 0 ? 0 : saved[commentsBefore - 1]);
  }
}
