package dev.javaimports.edit.imports;

import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Which packages follow which in some files' imports, and whether a blank line parts them. A layout
 * is judged by how much of this it contradicts. These imports speak against any layout that has
 * {@code org} before {@code java}, or both in one group:
 *
 * <pre>
 * import java.util.List;
 *
 * import org.slf4j.Logger;
 * </pre>
 */
@SuppressWarnings("EnumOrdinal") // Ordinals only index an array of counts.
final class ImportPairs {
  /** Hardly any project groups by more leading segments than this. */
  private static final int MOST_SEGMENTS = 4;

  private static final int INVERSION_COST = 2;

  /** Two packages, by their index in {@link #packages}. */
  private static final class Pair {
    final int above;
    final int below;
    final boolean shareTopLevel;
    final boolean isAlphabetical;
    int together;
    int apart;

    Pair(int above, int below, String nameAbove, String nameBelow) {
      this.above = above;
      this.below = below;
      shareTopLevel = Names.first(nameAbove).equals(Names.first(nameBelow));
      isAlphabetical = nameAbove.compareTo(nameBelow) <= 0 || Names.isWithin(nameAbove, nameBelow);
    }
  }

  /** The packages seen so far, each as a wildcard import so that a layout can place it. */
  private final List<Import> packages = new ArrayList<>();

  private final Map<Import, Integer> indexes = new HashMap<>();
  private final Map<Long, Pair> pairsByKey = new HashMap<>();
  private final List<Pair> pairs = new ArrayList<>();

  /**
   * The packages that each prefix takes, with static imports apart and mixed. A search scores
   * thousands of layouts that share a few dozen prefixes.
   */
  private final List<Map<String, int[]>> taken = List.of(new HashMap<>(), new HashMap<>());

  private final int[] inversions = new int[NameOrder.values().length];

  void add(Header header, int weight) {
    List<ImportStatement> statements = header.imports();
    for (int i = 1; i < statements.size(); i++) {
      Import above = statements.get(i - 1).imported();
      Import below = statements.get(i).imported();
      if (above.kind() == Import.Kind.MODULE || below.kind() == Import.Kind.MODULE) {
        continue;
      }
      if (above.isStatic() == below.isStatic()
          && Names.sharedSegments(above.name(), below.name()) > 1) {
        countInversions(above, below, weight);
      }
      Pair pair = pairOf(indexOf(above), indexOf(below));
      if (statements.get(i).startsGroup()) {
        pair.apart += weight;
      } else {
        pair.together += weight;
      }
    }
  }

  private void countInversions(Import above, Import below, int weight) {
    for (NameOrder order : NameOrder.values()) {
      inversions[order.ordinal()] += order.compare(above, below) > 0 ? weight : 0;
    }
  }

  private int indexOf(Import imported) {
    Import key =
        new Import(
            imported.isStatic() ? Import.Kind.STATIC_WILDCARD : Import.Kind.TYPE_WILDCARD,
            Names.leading(Names.presumedPackage(imported.container()), MOST_SEGMENTS));
    if (indexes.putIfAbsent(key, packages.size()) == null) {
      packages.add(key);
    }
    return Objects.requireNonNull(indexes.get(key));
  }

  private Pair pairOf(int above, int below) {
    // A long's hash code folds its halves together, so a shift by 32 would make many keys collide.
    return pairsByKey.computeIfAbsent(
        (long) above << 40 | below,
        key -> {
          pairs.add(new Pair(above, below, packages.get(above).name(), packages.get(below).name()));
          return pairs.get(pairs.size() - 1);
        });
  }

  NameOrder likeliestNameOrder() {
    NameOrder best = NameOrder.ASCII;
    for (NameOrder order : NameOrder.values()) {
      best = inversions[order.ordinal()] < inversions[best.ordinal()] ? order : best;
    }
    return best;
  }

  /** The counting stops once it has reached {@code enough}. */
  int costOf(Layout layout, int enough) {
    int[] slots = slotsIn(layout);
    int cost = 0;
    for (int i = 0; i < pairs.size() && cost < enough; i++) {
      cost += costOf(pairs.get(i), layout, slots);
    }
    return cost;
  }

  private int[] slotsIn(Layout layout) {
    Map<String, int[]> known = taken.get(layout.mixesStatic() ? 1 : 0);
    Function<String, int[]> find =
        written ->
            IntStream.range(0, packages.size())
                .filter(i -> layout.takes(written, packages.get(i)))
                .toArray();
    return layout.slots(packages, written -> known.computeIfAbsent(written, find));
  }

  private static int costOf(Pair pair, Layout layout, int[] slots) {
    int above = slots[pair.above];
    int below = slots[pair.below];
    boolean isInverted = above == below ? !pair.isAlphabetical : above > below;
    int orderCost = isInverted ? INVERSION_COST * (pair.together + pair.apart) : 0;
    boolean isSeparated = layout.separates(above, below, pair.shareTopLevel);
    return orderCost + (isSeparated ? pair.together : pair.apart);
  }

  /** The prefixes that a layout misplaces, the worst first, spelt as in its groups. */
  List<String> misplacedBy(Layout layout) {
    int[] slots = slotsIn(layout);
    Map<String, Integer> costs = new TreeMap<>();
    for (Pair pair : pairs) {
      int cost = costOf(pair, layout, slots);
      Import above = packages.get(pair.above);
      Import below = packages.get(pair.below);
      int shared =
          above.kind() == below.kind() ? Names.sharedSegments(above.name(), below.name()) : 0;
      for (Import side : cost == 0 ? List.<Import>of() : List.of(above, below)) {
        List<String> segments = Names.segments(side.name());
        String mark = side.isStatic() && !layout.mixesStatic() ? Layout.STATIC : "";
        // The prefix must be long enough to tell the two packages apart, but not much longer.
        int longest = Math.min(Math.max(shared + 2, 3), segments.size());
        for (int length = shared + 1; length <= longest; length++) {
          costs.merge(mark + Names.leading(side.name(), length), cost, Integer::sum);
        }
      }
    }
    List<String> prefixes = new ArrayList<>(costs.keySet());
    prefixes.sort(Comparator.comparingInt(prefix -> -costs.getOrDefault(prefix, 0)));
    return prefixes;
  }
}
