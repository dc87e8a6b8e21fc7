package dev.javaimports.options;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The word that takes the fewest edits to reach, whatever the case and the punctuation. */
  static String nearest(String written, List<String> words) {
    return Collections.min(
        words, Comparator.comparingInt(word -> distance(fold(written), fold(word))));
  }

  /** A question to end an error with, or nothing if no word is near. */
  public static String suggestion(String written, List<String> words) {
    String nearest = nearest(written, words);
    return distance(fold(written), fold(nearest)) <= (nearest.length() + 1) / 2
        ? ". Did you mean " + nearest + "?"
        : "";
  }

  private static String fold(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }

  private static int distance(String one, String other) {
    int[] costs = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 1; i <= one.length(); i++) {
      int diagonal = costs[0]++;
      for (int j = 1; j <= other.length(); j++) {
        int replaced = diagonal + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        diagonal = costs[j];
        costs[j] = Math.min(replaced, Math.min(costs[j], costs[j - 1]) + 1);
      }
    }
    return costs[other.length()];
  }
}
