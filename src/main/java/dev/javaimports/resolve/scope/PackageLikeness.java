package dev.javaimports.resolve.scope;

import dev.javaimports.source.facts.Names;
import java.util.List;
import java.util.Set;

/** How alike two package names are, as {@code a.commons.lang} and {@code a.commons.lang3} are. */
public final class PackageLikeness {
  /** Unrelated packages share these all the time. */
  private static final Set<String> DOMAINS =
      Set.of("com", "org", "net", "io", "java", "javax", "jakarta");

  private static final double DOMAIN_MATCH = 0.3;
  private static final double PARTIAL_MATCH = 0.8;
  private static final int LEAST_COMMON_LETTERS = 3;

  private PackageLikeness() {}

  /** From 0 to 1: the share of segments that match in the best alignment of the two. */
  public static double of(String one, String other) {
    List<String> left = Names.segments(one);
    List<String> right = Names.segments(other);
    double[][] best = new double[left.size() + 1][right.size() + 1];
    for (int i = 1; i <= left.size(); i++) {
      for (int j = 1; j <= right.size(); j++) {
        double aligned = best[i - 1][j - 1] + match(left.get(i - 1), right.get(j - 1));
        best[i][j] = Math.max(aligned, Math.max(best[i - 1][j], best[i][j - 1]));
      }
    }
    return 2 * best[left.size()][right.size()] / (left.size() + right.size());
  }

  /** Whether two packages have a like segment, other than a domain. */
  public static boolean isRelated(String one, String other) {
    return Names.segments(one).stream()
        .anyMatch(
            left -> Names.segments(other).stream().anyMatch(it -> match(left, it) > DOMAIN_MATCH));
  }

  /**
   * Whether they start or end alike. This is stricter than {@link #isRelated}, because it counts
   * where the user has not asked for a repair.
   */
  public static boolean areAlike(String one, String other) {
    return Names.last(one).equals(Names.last(other))
        || (!PackageKinds.isPlatform(one)
            && PackageKinds.organizationOf(one).equals(PackageKinds.organizationOf(other)));
  }

  private static double match(String one, String other) {
    if (DOMAINS.contains(one) && DOMAINS.contains(other)) {
      return DOMAIN_MATCH;
    }
    if (one.equals(other)) {
      return 1;
    }
    boolean isPartial =
        Math.min(one.length(), other.length()) >= LEAST_COMMON_LETTERS
            && (one.contains(other) || other.contains(one));
    return isPartial ? PARTIAL_MATCH : 0;
  }
}
