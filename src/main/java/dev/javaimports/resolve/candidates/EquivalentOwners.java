package dev.javaimports.resolve.candidates;

import dev.javaimports.index.ImportCounts.Precedent;
import dev.javaimports.index.Library;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.resolve.unseen.NearbyImports;
import dev.javaimports.resolve.unseen.NearbyImports.Distance;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the classes through which one library offers the same static member, such as {@code
 * Matchers.is} and {@code CoreMatchers.is}. They compile alike, so nothing but the habit of the
 * nearest files tells which of them the author would write.
 */
record EquivalentOwners(FileScope scope, NearbyImports nearby) {
  /**
   * Moves the owner that the nearest files use to the top of its library. How that library ranks
   * against the others stays as it is.
   */
  void measure(String member, List<Score> scores) {
    // One jar can hold two libraries, which their packages then tell apart.
    Map<List<Object>, List<Score>> byLibrary = new HashMap<>();
    for (Score score : scores) {
      TypeInfo owner = score.candidate().type();
      if (owner != null && scope.index.isOfJar(owner) && score.standing().preference() == 0) {
        Library jar = Objects.requireNonNull(scope.index.homeOf(owner.packageName()));
        byLibrary
            .computeIfAbsent(
                List.of(jar, PackageKinds.organizationOf(owner.packageName())),
                key -> new ArrayList<>())
            .add(score);
      }
    }
    for (List<Score> owners : byLibrary.values()) {
      Score nearest =
          owners.size() > 1
              ? nearestOf(owners, nearby.precedents(scope.file, Distance.MODULE, member))
              : null;
      if (nearest != null) {
        owners.remove(nearest);
        nearest.overtake(Collections.min(owners, Score.RANKING).standing(), Signal.NEAREST_OWNER);
      }
    }
  }

  /** Null if no file imports any, or if the nearest ones disagree: their votes then decide. */
  private @Nullable Score nearestOf(List<Score> owners, List<Precedent> precedents) {
    NavigableMap<Integer, Set<Score>> byDistance = new TreeMap<>();
    for (Precedent precedent : precedents) {
      for (Score owner : owners) {
        if (owner.candidate().imports().equals(List.of(precedent.imported()))) {
          byDistance
              .computeIfAbsent(stepsTo(precedent.file().packageName()), key -> new HashSet<>())
              .add(owner);
        }
      }
    }
    Set<Score> nearest = byDistance.isEmpty() ? Set.of() : byDistance.firstEntry().getValue();
    return nearest.size() == 1 ? nearest.iterator().next() : null;
  }

  /** The steps up and down the tree of packages from this file to another. */
  private int stepsTo(String packageName) {
    return Names.segments(packageName).size()
        + Names.segments(scope.packageName).size()
        - 2 * Names.sharedSegments(packageName, scope.packageName);
  }
}
