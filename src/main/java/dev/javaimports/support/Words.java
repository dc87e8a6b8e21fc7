package dev.javaimports.support;

import java.util.List;

/** Puts things into words for a message. */
public final class Words {
  private static final int MOST_NAMED = 3;

  private Words() {}

  /** The first few items, and how many more there are. */
  public static String list(List<String> items) {
    String named = String.join(", ", items.subList(0, Math.min(MOST_NAMED, items.size())));
    return items.size() > MOST_NAMED
        ? named + " and " + (items.size() - MOST_NAMED) + " more"
        : named;
  }

  /** As in "1 file" and "2 files". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
