package dev.javaimports.edit.javadoc;

import dev.javaimports.edit.javadoc.DocStyle.Tally;
import dev.javaimports.options.Options;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts the votes of a sample's comments.
 *
 * @param files the number of files in the sample, with or without comments
 */
record Poll(int files, Width width, List<Poll.Vote> votes) {
  /** A habit is clear only if at least this many comments follow it. */
  static final int LEAST_FOLLOWERS = 8;

  /** New lines depart from Google's way only if at least this many comments do. */
  private static final int LEAST_FOR_NEW_LINES = 3;

  /** A clear habit has this percentage of the comments that show it. Others stay as written. */
  private static final int MAJORITY = 90;

  /**
   * A clear habit is broken in at most this percentage of the files, or in two files. A habit that
   * more files break is not one that the project cares about, and holding them to it would make a
   * large diff.
   */
  private static final int FEW_FILES = 3;

  private static final int LEAST_FEW_FILES = 2;

  /**
   * Slips such as trailing space are rarely meant, so they are mended even if more files have them.
   */
  private static final int SOME_FILES = 6;

  private static final List<Way> MARKS_OF_GOOGLE =
      List.of(Way.ONE_LINE, Way.P_BEFORE_TEXT, Way.UNALIGNED, Way.BY_FOUR);

  record Vote(SampleComment comment, Evidence evidence) {}

  DocStyle habits() {
    List<Tally> tallies = new ArrayList<>();
    for (Habit habit : Habit.values()) {
      tallies.add(tally(habit));
    }
    String origin = "the project's, from " + votes.size() + " comments in " + files + " files";
    return new DocStyle(width, List.copyOf(tallies), origin);
  }

  private Tally tally(Habit habit) {
    Way usual = Way.of(habit).get(0);
    int most = following(usual);
    for (Way way : Way.of(habit)) {
      int following = following(way);
      // New lines follow the usual way even if it is not clear, so chance must not decide it.
      if (following > most
          && following >= LEAST_FOR_NEW_LINES
          && following > breaking(way).size()) {
        usual = way;
        most = following;
      }
    }
    List<SampleComment> against = breaking(usual);
    boolean isClear =
        switch (habit) {
          case MARGIN -> true; // Nobody means asterisks to be crooked.
          case TRAILING_SPACE, HTML_SPACE -> areInFewFiles(against, SOME_FILES);
          default ->
              most >= LEAST_FOLLOWERS
                  && isMajority(most, most + against.size())
                  && areInFewFiles(against, FEW_FILES);
        };
    return new Tally(usual, isClear, most, most + against.size());
  }

  private int following(Way way) {
    int count = 0;
    for (Vote vote : votes) {
      count += vote.evidence().follows(way) ? 1 : 0;
    }
    return count;
  }

  private List<SampleComment> breaking(Way way) {
    List<SampleComment> against = new ArrayList<>();
    for (Vote vote : votes) {
      if (vote.evidence().breaks(way)) {
        against.add(vote.comment());
      }
    }
    return against;
  }

  /**
   * Whether the comments are as Google's formatter leaves them, at this width or its own. Many look
   * the same in every style, so only those with a mark of Google's speak for it.
   */
  boolean isGoogle() {
    int filledTo = Math.min(width.columns(), Options.DEFAULT_LINE_LENGTH);
    List<SampleComment> against = new ArrayList<>();
    int marked = 0;
    for (Vote vote : votes) {
      int room = vote.comment().leastRoom();
      boolean differs = room <= filledTo || vote.comment().hasSpareLine();
      for (Habit habit : Habit.values()) {
        differs |= habit != Habit.INDENTATION && vote.evidence().breaks(Way.of(habit).get(0));
      }
      boolean isMarked = room != SampleComment.NOT_WRAPPED;
      for (Way mark : MARKS_OF_GOOGLE) {
        isMarked |= vote.evidence().follows(mark);
      }
      if (differs) {
        against.add(vote.comment());
      } else if (isMarked) {
        marked++;
      }
    }
    return marked >= LEAST_FOLLOWERS
        && isMajority(marked, marked + against.size())
        && areInFewFiles(against, SOME_FILES);
  }

  private static boolean isMajority(int part, int whole) {
    return 100 * part >= MAJORITY * whole;
  }

  private boolean areInFewFiles(List<SampleComment> some, int percent) {
    return SampleComment.filesOf(some) <= Math.max(LEAST_FEW_FILES, files * percent / 100);
  }
}
