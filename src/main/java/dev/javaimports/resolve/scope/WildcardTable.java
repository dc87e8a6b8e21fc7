package dev.javaimports.resolve.scope;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.source.facts.Import;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Narrows very many wildcards down to those that could supply a name, so few need be asked. */
final class WildcardTable {
  /** Up to this many wildcards are simply all asked, which spares listing the members of each. */
  private static final int FEW = 64;

  /**
   * The wildcards, each as its place in the file's list.
   *
   * @param unlisted those whose names cannot be listed, and which are asked about every name
   */
  private record Places(
      Map<String, Integer> byPackage,
      Map<String, List<Integer>> byMember,
      List<Integer> unlisted) {}

  final List<Import> all;

  /** Making the table can lead to a lookup in this very file, which then asks all the wildcards. */
  private final AtomicBoolean isStarted = new AtomicBoolean();

  private volatile @Nullable Places places;

  WildcardTable(List<Import> wildcards) {
    this.all = wildcards;
  }

  /** The wildcards that could supply a name, in the file's order. */
  List<Import> candidatesFor(String name, SymbolTable symbols) {
    if (all.size() > FEW && !isStarted.getAndSet(true)) {
      places = findPlaces(symbols);
    }
    Places known = places;
    // The index takes a dollar sign for the start of a member type's name.
    if (known == null || name.contains("$")) {
      return all;
    }
    SortedSet<Integer> found = new TreeSet<>(known.unlisted());
    found.addAll(known.byMember().getOrDefault(name, List.of()));
    for (TypeInfo type : symbols.index.typesNamed(name)) {
      Integer place = known.byPackage().get(type.packageName());
      if (place != null) {
        found.add(place);
      }
    }
    return found.stream().map(all::get).toList();
  }

  private Places findPlaces(SymbolTable symbols) {
    Places found = new Places(new HashMap<>(), new HashMap<>(), new ArrayList<>());
    for (int place = 0; place < all.size(); place++) {
      String container = all.get(place).name();
      TypeInfo owner = symbols.findQualified(container);
      Set<String> members = owner == null ? null : symbols.hierarchy.memberNamesOf(owner);
      if (members != null) {
        for (String member : members) {
          found.byMember().computeIfAbsent(member, key -> new ArrayList<>(1)).add(place);
        }
      } else if (owner == null
          && !all.get(place).isStatic()
          && symbols.index.hasPackage(container)
          && !symbols.index.isJdkPackage(container)) {
        found.byPackage().put(container, place);
      } else {
        found.unlisted().add(place);
      }
    }
    return found;
  }
}
