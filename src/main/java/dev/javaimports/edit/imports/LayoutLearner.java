package dev.javaimports.edit.imports;

import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Learns the order of imports that a project keeps. It starts from the conventions that fit best
 * and moves one package prefix at a time, as long as that explains more of the files.
 */
public final class LayoutLearner {
  /** A file's own order counts for more than that of all its neighbours. */
  private static final int OWN_WEIGHT = 4_000;

  /** Files of the same package count for more, because they tend to have the same author. */
  private static final int PACKAGE_WEIGHT = 32;

  /** This exceeds the price of a prefix, so that a single import can justify a new prefix. */
  private static final int NEIGHBOUR_WEIGHT = 8;

  /** A layout pays for each unusual prefix that it names, so that the simpler one wins a tie. */
  private static final int OWN_PREFIX_PRICE = 2;

  private static final int FOREIGN_PREFIX_PRICE = 4;
  private static final Set<String> USUAL_PREFIXES = Set.of("*", "java", "javax", "org", "com");

  private static final int NEAREST_NEIGHBOURS = 30;
  private static final int NEIGHBOURS_PER_LIBRARY = 20;
  private static final int STARTS = 3;
  private static final int PREFIXES_TRIED = 8;
  private static final int MOST_MOVES = 10;

  private record Scored(Layout layout, int cost) {}

  private final ImportPairs evidence = new ImportPairs();
  private final Set<String> explored = new HashSet<>();
  private final Set<String> ownPackages = new HashSet<>();

  private final Map<String, Integer> prices = new HashMap<>();

  private LayoutLearner() {}

  /** The layout by which to place some imports in a file. The neighbours come nearest first. */
  public static Layout learn(Header own, List<Header> neighbours, List<Import> added) {
    LayoutLearner learner = new LayoutLearner();
    learner.evidence.add(own, OWN_WEIGHT);
    learner.ownPackages.add(own.packageName());
    neighbours.forEach(header -> learner.ownPackages.add(header.packageName()));
    for (Header header : sample(neighbours, added)) {
      boolean isNear = header.packageName().equals(own.packageName());
      learner.evidence.add(header, isNear ? PACKAGE_WEIGHT : NEIGHBOUR_WEIGHT);
    }
    Layout best = learner.search();
    NameOrder nameOrder = learner.evidence.likeliestNameOrder();
    return new Layout(best.groups(), best.splitsTopLevel(), best.mixesStatic(), nameOrder);
  }

  /** The nearest files, and some that import from the same libraries as the new imports. */
  private static List<Header> sample(List<Header> neighbours, List<Import> added) {
    Map<String, Integer> wanted = new HashMap<>();
    added.forEach(imported -> wanted.put(libraryOf(imported), NEIGHBOURS_PER_LIBRARY));
    List<Header> chosen = new ArrayList<>();
    for (Header header : neighbours) {
      if (header.imports().size() < 2) {
        continue;
      }
      if (wanted.isEmpty() && chosen.size() >= NEAREST_NEIGHBOURS) {
        break;
      }
      Set<String> libraries = new HashSet<>();
      header.imports().forEach(statement -> libraries.add(libraryOf(statement.imported())));
      libraries.retainAll(wanted.keySet());
      libraries.forEach(
          library -> wanted.computeIfPresent(library, (key, left) -> left > 1 ? left - 1 : null));
      if (!libraries.isEmpty() || chosen.size() < NEAREST_NEIGHBOURS) {
        chosen.add(header);
      }
    }
    return chosen;
  }

  /** The first two segments: {@code org.junit} for {@code import org.junit.rules.Timeout;}. */
  private static String libraryOf(Import imported) {
    String library = Names.leading(imported.name(), 2);
    return imported.isStatic() ? Layout.STATIC + library : library;
  }

  private Layout search() {
    List<Scored> starts = new ArrayList<>();
    for (Layout convention : Layout.conventions()) {
      if (evidence.costOf(convention, 1) == 0) {
        return convention;
      }
      starts.add(scored(convention, Integer.MAX_VALUE));
    }
    starts.sort(Comparator.comparingInt(Scored::cost));
    Scored best = starts.get(0);
    // No single move leads from a layout that parts top-level packages to a good one that does not.
    for (boolean splitsTopLevel : new boolean[] {false, true}) {
      for (Scored start :
          starts.stream()
              .filter(it -> it.layout().splitsTopLevel() == splitsTopLevel)
              .limit(STARTS)
              .toList()) {
        best = cheaper(best, improved(start));
      }
    }
    return best.layout();
  }

  private Scored improved(Scored start) {
    Scored best = start;
    for (int move = 0; move < MOST_MOVES; move++) {
      Scored before = best;
      // The search from here has been made already, when another start led to this layout.
      Layout from = before.layout();
      if (!explored.add(from.groups() + " " + from.splitsTopLevel() + from.mixesStatic())) {
        break;
      }
      for (Layout variant : variantsOf(from)) {
        best = cheaper(best, scored(variant, best.cost()));
      }
      if (best.cost() == before.cost()) {
        break;
      }
    }
    return best;
  }

  private static Scored cheaper(Scored known, Scored other) {
    return other.cost() < known.cost() ? other : known;
  }

  /** The cost is exact only if it is below that of the layout {@code toBeat}. */
  private Scored scored(Layout layout, int toBeat) {
    int cost = 0;
    for (List<String> group : layout.groups()) {
      for (String prefix : group) {
        cost += prices.computeIfAbsent(prefix, this::priceOf);
      }
    }
    return new Scored(layout, cost + evidence.costOf(layout, toBeat - cost));
  }

  private int priceOf(String written) {
    String prefix = written.replace(Layout.STATIC, "");
    if (USUAL_PREFIXES.contains(prefix)) {
      return 0;
    }
    return ownPackages.stream().anyMatch(own -> Names.isWithin(own, prefix))
        ? OWN_PREFIX_PRICE
        : FOREIGN_PREFIX_PRICE;
  }

  private List<Layout> variantsOf(Layout layout) {
    List<String> misplaced = evidence.misplacedBy(layout);
    if (misplaced.isEmpty()) {
      return List.of();
    }
    Set<String> movable =
        new LinkedHashSet<>(misplaced.subList(0, Math.min(PREFIXES_TRIED, misplaced.size())));
    layout.groups().forEach(movable::addAll);
    List<Layout> variants = new ArrayList<>();
    variants.add(
        new Layout(
            layout.groups(), !layout.splitsTopLevel(), layout.mixesStatic(), layout.nameOrder()));
    variants.add(
        new Layout(
            layout.groups(), layout.splitsTopLevel(), !layout.mixesStatic(), layout.nameOrder()));
    for (int i = 1; i < layout.groups().size(); i++) {
      List<List<String>> merged = new ArrayList<>(layout.groups());
      merged.set(
          i - 1, Stream.concat(merged.get(i - 1).stream(), merged.remove(i).stream()).toList());
      variants.add(layout.withGroups(merged));
    }
    for (String prefix : movable) {
      placements(prefix, layout.groups())
          .forEach(groups -> variants.add(layout.withGroups(groups)));
    }
    return variants;
  }

  /** The groups with a prefix left out, in a group of its own, and at each place in another. */
  private static List<List<List<String>>> placements(String prefix, List<List<String>> groups) {
    List<List<String>> rest = new ArrayList<>();
    for (List<String> group : groups) {
      List<String> others = new ArrayList<>(group);
      others.remove(prefix);
      if (!others.isEmpty()) {
        rest.add(others);
      }
    }
    List<List<List<String>>> placements = new ArrayList<>();
    if (!prefix.endsWith("*")) {
      placements.add(rest);
    }
    for (int group = 0; group <= rest.size(); group++) {
      placements.add(inserted(rest, group, List.of(prefix)));
      for (int place = 0; group < rest.size() && place <= rest.get(group).size(); place++) {
        List<List<String>> joined = new ArrayList<>(rest);
        joined.set(group, inserted(rest.get(group), place, prefix));
        placements.add(joined);
      }
    }
    return placements;
  }

  private static <T> List<T> inserted(List<T> items, int index, T item) {
    List<T> all = new ArrayList<>(items);
    all.add(index, item);
    return all;
  }
}
