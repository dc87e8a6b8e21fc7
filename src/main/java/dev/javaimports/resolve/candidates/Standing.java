package dev.javaimports.resolve.candidates;

import java.util.StringJoiner;

/**
 * Where a candidate stands, or how far it leads another. Each part outweighs any amount of the
 * later ones, so no sum of points overturns a rank.
 *
 * @param asItIs 1 for leaving a name without an import
 * @param preference its rank in the option {@code prefer}
 * @param tier 1 for the file's own framework, and -1 for a module that depends on the file's
 */
record Standing(int asItIs, int preference, int tier, int points) implements Comparable<Standing> {
  static final Standing LEVEL = ofPoints(0);
  static final Standing NO_IMPORT = new Standing(1, 0, 0, 0);
  static final Standing OWN_FRAMEWORK = new Standing(0, 0, 1, 0);
  static final Standing DEPENDENT_MODULE = new Standing(0, 0, -1, 0);

  static Standing ofPoints(int points) {
    return new Standing(0, 0, 0, points);
  }

  static Standing preferred(int rank) {
    return new Standing(0, rank, 0, 0);
  }

  Standing plus(Standing more) {
    return new Standing(
        asItIs + more.asItIs, preference + more.preference, tier + more.tier, points + more.points);
  }

  Standing leadOver(Standing rival) {
    return new Standing(
        asItIs - rival.asItIs,
        preference - rival.preference,
        tier - rival.tier,
        points - rival.points);
  }

  boolean isBelow(int somePoints) {
    return compareTo(ofPoints(somePoints)) < 0;
  }

  @Override
  public int compareTo(Standing other) {
    int order = Integer.compare(asItIs, other.asItIs);
    order = order != 0 ? order : Integer.compare(preference, other.preference);
    order = order != 0 ? order : Integer.compare(tier, other.tier);
    return order != 0 ? order : Integer.compare(points, other.points);
  }

  /** The ranks in words, as the end of a line of {@code explain}. Empty if only points count. */
  String ranks() {
    StringJoiner words = new StringJoiner(", ", "; rank: ", "").setEmptyValue("");
    if (asItIs > 0) {
      words.add("may be right as it is");
    }
    if (preference > 0) {
      words.add("preferred +" + preference);
    }
    if (tier != 0) {
      words.add(
          tier > 0
              ? "the file's framework goes before its neighbours'"
              : "in a module that depends on this one");
    }
    return words.toString();
  }
}
