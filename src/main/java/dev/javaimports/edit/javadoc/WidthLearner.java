package dev.javaimports.edit.javadoc;

import dev.javaimports.options.Options;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the width of a project that has written none down. It errs on the wide side, because a line
 * that is left too long costs its author less than a diff all over the project.
 */
record WidthLearner(List<SampleFile> files, List<SampleComment> comments) {
  private static final int NARROWEST = 80;
  private static final int WIDEST = 400;

  /** Longer lines of code show that the project has no limit, and so set none for comments. */
  private static final int WIDEST_BY_CODE = 160;

  /** The usual widths are multiples of this, and the rarer ones lie halfway between. */
  private static final int STEP = 20;

  /** A width can be the project's although some files exceed it. These are percentages of files. */
  private static final int HARDLY_ANY = 2;

  private static final int FEW = 3;
  private static final int SOME = 10;
  private static final int MANY = 15;

  /** So many paragraphs must be wrapped just before an edge to show that it is meant. */
  private static final int LEAST_WRAPPED = 5;

  Width learn() {
    // A few files with long comments widen the limit only if the code is as long. Otherwise it
    // takes more such files.
    int shared = Math.min(commentEdge(FEW), codeEdge(FEW));
    int widest =
        Math.max(shared, Math.max(Math.min(WIDEST_BY_CODE, codeEdge(SOME)), commentEdge(SOME)));
    for (int edge = NARROWEST; edge < widest; edge += STEP / 2) {
      int wrapped = wrappedBefore(edge);
      // Where the code stops at the same edge, longer comments are mistakes even if there are more.
      boolean isEdge =
          areRare(edge, widest, HARDLY_ANY)
              || (edge >= codeEdge(SOME)
                  && areRare(edge, widest, MANY)
                  && wrapped >= endingIn(edge, widest).size());
      if (isEdge && wrapped >= LEAST_WRAPPED) {
        return Width.of(edge, "where the comments are wrapped");
      }
    }
    return Width.of(widest, "what nearly all comments and code keep to");
  }

  private int codeEdge(int percent) {
    for (int edge = Options.DEFAULT_LINE_LENGTH; ; edge += STEP) {
      int beyond = 0;
      for (SampleFile file : files) {
        beyond += Width.DEFAULT.columnsOf(file.longestCode()) > edge ? 1 : 0;
      }
      if (beyond <= allowed(percent) || edge == WIDEST) {
        return edge;
      }
    }
  }

  private int commentEdge(int percent) {
    int edge = Options.DEFAULT_LINE_LENGTH;
    while (edge < WIDEST && !areRare(edge, Integer.MAX_VALUE, percent)) {
      edge += STEP;
    }
    return edge;
  }

  /** Whether few comments, in few files, end after the first column and up to the second. */
  private boolean areRare(int after, int upTo, int percent) {
    List<SampleComment> some = endingIn(after, upTo);
    return SampleComment.filesOf(some) <= allowed(percent)
        && 100 * some.size() <= SOME * comments.size();
  }

  private List<SampleComment> endingIn(int after, int upTo) {
    List<SampleComment> some = new ArrayList<>();
    for (SampleComment comment : comments) {
      if (comment.longest() > after && comment.longest() <= upTo) {
        some.add(comment);
      }
    }
    return some;
  }

  private int allowed(int percent) {
    return Math.max(1, files.size() * percent / 100);
  }

  /** Counts the comments that end just before a column and whose next word would have passed it. */
  private int wrappedBefore(int edge) {
    int count = 0;
    for (SampleComment comment : endingIn(edge - STEP / 2, edge)) {
      int room = comment.leastRoom();
      count += room > edge - STEP / 2 && room <= edge + STEP / 2 ? 1 : 0;
    }
    return count;
  }
}
