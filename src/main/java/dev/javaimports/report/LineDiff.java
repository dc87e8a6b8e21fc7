package dev.javaimports.report;

import static java.util.Comparator.comparingInt;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiff;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds which lines differ between two texts.
 *
 * <p>Myers' algorithm gives the shortest answer, at a cost that grows with the square of the
 * difference: a reformatted file of 100,000 lines would take minutes. So long stretches are first
 * cut at lines that both texts share, and the algorithm gets only short ones.
 */
public final class LineDiff {
  private static final int MOST_LINES_FOR_MYERS = 400;
  private static final int MOST_ROUNDS_OF_CUTTING = 8;

  /**
   * Replaces a range of old lines by a range of new ones. Lines count from 0, and ends are
   * exclusive.
   */
  record Edit(int oldStart, int oldEnd, int newStart, int newEnd) {
    Change asChange() {
      return new Change(DeltaType.CHANGE, oldStart, oldEnd, newStart, newEnd);
    }
  }

  /** A line that stays, linked to the one that stays before it. */
  private record Anchor(int oldLine, int newLine, @Nullable Anchor previous) {}

  private final List<String> before;
  private final List<String> after;
  private final List<Edit> edits = new ArrayList<>();

  private LineDiff(List<String> before, List<String> after) {
    this.before = before;
    this.after = after;
  }

  /** The edits in order, with at least one common line between any two. */
  static List<Edit> between(List<String> before, List<String> after) {
    LineDiff diff = new LineDiff(before, after);
    diff.compare(new Edit(0, before.size(), 0, after.size()), 0);
    return diff.edits;
  }

  /** How many lines an editor would have to touch. */
  public static int linesChanged(List<String> before, List<String> after) {
    return between(before, after).stream()
        .mapToInt(it -> Math.max(it.oldEnd() - it.oldStart(), it.newEnd() - it.newStart()))
        .sum();
  }

  private void compare(Edit stretch, int round) {
    Edit rest = withoutCommonEnds(stretch);
    List<String> oldLines = before.subList(rest.oldStart(), rest.oldEnd());
    List<String> newLines = after.subList(rest.newStart(), rest.newEnd());
    if (oldLines.isEmpty() && newLines.isEmpty()) {
      return;
    }
    if (oldLines.isEmpty() || newLines.isEmpty() || round == MOST_ROUNDS_OF_CUTTING) {
      add(rest);
    } else if (oldLines.size() + newLines.size() > MOST_LINES_FOR_MYERS) {
      cut(rest, round);
    } else {
      new MyersDiff<String>()
          .computeDiff(oldLines, newLines, null).stream()
              .map(
                  found ->
                      new Edit(
                          rest.oldStart() + found.startOriginal,
                          rest.oldStart() + found.endOriginal,
                          rest.newStart() + found.startRevised,
                          rest.newStart() + found.endRevised))
              .sorted(comparingInt(Edit::oldStart).thenComparingInt(Edit::newStart))
              .forEachOrdered(this::add);
    }
  }

  private Edit withoutCommonEnds(Edit stretch) {
    int oldStart = stretch.oldStart();
    int oldEnd = stretch.oldEnd();
    int newStart = stretch.newStart();
    int newEnd = stretch.newEnd();
    while (oldStart < oldEnd && newStart < newEnd && same(oldStart, newStart)) {
      oldStart++;
      newStart++;
    }
    while (oldStart < oldEnd && newStart < newEnd && same(oldEnd - 1, newEnd - 1)) {
      oldEnd--;
      newEnd--;
    }
    return new Edit(oldStart, oldEnd, newStart, newEnd);
  }

  private boolean same(int oldLine, int newLine) {
    return before.get(oldLine).equals(after.get(newLine));
  }

  private void cut(Edit stretch, int round) {
    Deque<Anchor> anchors = longestRisingChain(pairs(stretch));
    if (anchors.isEmpty()) {
      add(stretch);
      return;
    }
    int oldStart = stretch.oldStart();
    int newStart = stretch.newStart();
    for (Anchor anchor : anchors) {
      compare(new Edit(oldStart, anchor.oldLine(), newStart, anchor.newLine()), round + 1);
      oldStart = anchor.oldLine() + 1;
      newStart = anchor.newLine() + 1;
    }
    compare(new Edit(oldStart, stretch.oldEnd(), newStart, stretch.newEnd()), round + 1);
  }

  /** Pairs the nth old with the nth new copy of each line that both sides have equally often. */
  private List<Anchor> pairs(Edit stretch) {
    Map<String, Integer> oldCounts = new HashMap<>();
    for (int line = stretch.oldStart(); line < stretch.oldEnd(); line++) {
      oldCounts.merge(before.get(line), 1, Integer::sum);
    }
    Map<String, Deque<Integer>> newPlaces = new HashMap<>();
    for (int line = stretch.newStart(); line < stretch.newEnd(); line++) {
      newPlaces.computeIfAbsent(after.get(line), text -> new ArrayDeque<>(1)).add(line);
    }
    newPlaces
        .entrySet()
        .removeIf(e -> e.getValue().size() != oldCounts.getOrDefault(e.getKey(), 0));
    List<Anchor> pairs = new ArrayList<>();
    for (int line = stretch.oldStart(); line < stretch.oldEnd(); line++) {
      Deque<Integer> places = newPlaces.get(before.get(line));
      if (places != null) {
        pairs.add(new Anchor(line, places.removeFirst(), null));
      }
    }
    return pairs;
  }

  /** The most pairs that are in order on both sides, by patience sorting. */
  private static Deque<Anchor> longestRisingChain(List<Anchor> pairs) {
    List<Anchor> chainEnds = new ArrayList<>();
    for (Anchor pair : pairs) {
      int length = -1 - Collections.binarySearch(chainEnds, pair, comparingInt(Anchor::newLine));
      Anchor end =
          new Anchor(
              pair.oldLine(), pair.newLine(), length == 0 ? null : chainEnds.get(length - 1));
      if (length == chainEnds.size()) {
        chainEnds.add(end);
      } else {
        chainEnds.set(length, end);
      }
    }
    Deque<Anchor> chain = new ArrayDeque<>();
    Anchor anchor = chainEnds.isEmpty() ? null : chainEnds.get(chainEnds.size() - 1);
    for (; anchor != null; anchor = anchor.previous()) {
      chain.addFirst(anchor);
    }
    return chain;
  }

  private void add(Edit edit) {
    int last = edits.size() - 1;
    if (last >= 0 && edits.get(last).oldEnd() == edit.oldStart()) {
      Edit first = edits.get(last);
      edits.set(last, new Edit(first.oldStart(), edit.oldEnd(), first.newStart(), edit.newEnd()));
    } else {
      edits.add(edit);
    }
  }
}
