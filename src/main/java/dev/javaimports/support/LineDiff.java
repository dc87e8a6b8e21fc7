package dev.javaimports.support;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.Change;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds which lines differ between two texts.
 *
 * <p>The cost of Myers' algorithm grows with the square of the difference, so a reformatted file of
 * 100,000 lines would take minutes. Of a long range, the library therefore first gets only the
 * lines that both sides have equally often, and then each range between two lines that it has
 * matched.
 */
public record LineDiff(List<String> before, List<String> after) {
  private static final int MOST_LINES_AT_ONCE = 400;

  /** The changes in order, with a common line between any two. Lines count from 0. */
  public static List<Change> between(List<String> before, List<String> after) {
    List<Change> changes = new ArrayList<>();
    new LineDiff(before, after).compare(0, before.size(), 0, after.size(), changes);
    return changes;
  }

  /** How many lines an editor would have to touch. */
  public static int linesChanged(List<String> before, List<String> after) {
    return between(before, after).stream()
        .mapToInt(
            it -> Math.max(it.endOriginal - it.startOriginal, it.endRevised - it.startRevised))
        .sum();
  }

  private void compare(int oldStart, int oldEnd, int newStart, int newEnd, List<Change> changes) {
    if (before.subList(oldStart, oldEnd).equals(after.subList(newStart, newEnd))) {
      return;
    }
    Map<String, Integer> surplus = new HashMap<>();
    if (oldEnd - oldStart + newEnd - newStart > MOST_LINES_AT_ONCE) {
      before.subList(oldStart, oldEnd).forEach(line -> surplus.merge(line, 1, Integer::sum));
      after.subList(newStart, newEnd).forEach(line -> surplus.merge(line, -1, Integer::sum));
    }
    List<Integer> olds = balanced(before, oldStart, oldEnd, surplus);
    List<Integer> news = balanced(after, newStart, newEnd, surplus);
    List<String> oldLines = olds.stream().map(before::get).toList();
    List<String> newLines = news.stream().map(after::get).toList();
    int oldNext = oldStart;
    int newNext = newStart;
    for (AbstractDelta<String> delta :
        DiffUtils.diff(oldLines, newLines, /* includeEqualParts= */ true).getDeltas()) {
      for (int i = 0; delta.getType() == DeltaType.EQUAL && i < delta.getSource().size(); i++) {
        int oldLine = olds.get(delta.getSource().getPosition() + i);
        int newLine = news.get(delta.getTarget().getPosition() + i);
        compare(oldNext, oldLine, newNext, newLine, changes);
        oldNext = oldLine + 1;
        newNext = newLine + 1;
      }
    }
    if (oldNext == oldStart) {
      changes.add(new Change(DeltaType.CHANGE, oldStart, oldEnd, newStart, newEnd));
    } else {
      compare(oldNext, oldEnd, newNext, newEnd, changes);
    }
  }

  private static List<Integer> balanced(
      List<String> lines, int start, int end, Map<String, Integer> surplus) {
    return IntStream.range(start, end)
        .filter(i -> surplus.getOrDefault(lines.get(i), 0) == 0)
        .boxed()
        .toList();
  }
}
