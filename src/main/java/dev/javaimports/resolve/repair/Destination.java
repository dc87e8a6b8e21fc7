package dev.javaimports.resolve.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What has become of a name.
 *
 * @param newName where it is now, if it is stale and something fits
 * @param rivals other places that are about as likely
 * @param weights for each place that was weighed
 * @param rejected for each other place of that name, why it is none
 */
record Destination(
    boolean isStale,
    @Nullable String newName,
    List<String> rivals,
    Map<String, Weight> weights,
    Map<String, String> rejected) {
  /** It exists, or code that is out of view could supply it. */
  static final Destination UNMOVED = new Destination(false, null, List.of(), Map.of(), Map.of());

  static final Destination LOST = at(null);

  private static final double CLEAR_LEAD = 2;

  /** A place's rank in the option {@code prefer}, which no points make up for, and its points. */
  record Weight(int preference, double points) implements Comparable<Weight> {
    Weight plus(double more) {
      return new Weight(preference, points + more);
    }

    @Override
    public int compareTo(Weight other) {
      return preference != other.preference
          ? Integer.compare(preference, other.preference)
          : Double.compare(points, other.points);
    }

    @Override
    public String toString() {
      return "points: "
          + Math.round(points)
          + (preference > 0 ? "; rank: preferred +" + preference : "");
    }
  }

  /** A destination that needs no weighing. */
  static Destination at(@Nullable String newName) {
    return new Destination(true, newName, List.of(), Map.of(), Map.of());
  }

  /** The name with the greatest weight; the first in order among equals. */
  static Destination bestOf(SortedMap<String, Weight> weights, Map<String, String> rejected) {
    if (weights.isEmpty()) {
      return new Destination(true, null, List.of(), weights, rejected);
    }
    Map.Entry<String, Weight> best =
        Collections.max(weights.entrySet(), Map.Entry.comparingByValue());
    List<String> rivals =
        weights.entrySet().stream()
            .filter(
                it ->
                    !it.equals(best)
                        && it.getValue().plus(CLEAR_LEAD).compareTo(best.getValue()) > 0)
            .map(Map.Entry::getKey)
            .toList();
    return new Destination(true, best.getKey(), rivals, weights, rejected);
  }

  /** The same move, for something inside what has moved. */
  Destination plus(String suffix) {
    List<String> others = rivals.stream().map(rival -> rival + suffix).toList();
    return newName == null
        ? this
        : new Destination(true, newName + suffix, others, weights, rejected);
  }

  Destination withRival(String rival) {
    List<String> all = Stream.concat(rivals.stream(), Stream.of(rival)).distinct().toList();
    return rival.equals(newName) ? this : new Destination(isStale, newName, all, weights, rejected);
  }

  /** The lines for {@code explain}. */
  List<String> explanation(String old) {
    List<String> lines =
        new ArrayList<>(
            List.of(old + ": " + (newName == null ? "nothing fits" : "moved to " + newName)));
    weights.forEach((name, weight) -> lines.add("  " + name + " is a candidate; " + weight));
    rejected.forEach((name, why) -> lines.add("  " + name + " " + why));
    return lines;
  }
}
