package dev.javaimports.source.parser;

import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers the uses of free names while a file is scanned, one entry per {@link NameUse}. */
final class UseTable {
  /** A use that can still gain demands. */
  static final class Entry {
    private final String chain;
    private final NameUse.Role role;
    private final int scope;
    private final Map<String, Demand> demands = new LinkedHashMap<>();
    private int offset = Integer.MAX_VALUE;
    private boolean isDoubtful = true;

    private Entry(String chain, NameUse.Role role, int scope) {
      this.chain = chain;
      this.role = role;
      this.scope = scope;
    }
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /**
   * The entry of each single use, by its offset. Null unless it is asked for, as few runs need it.
   */
  private final @Nullable Map<Integer, Entry> places;

  UseTable(boolean keepsPlaces) {
    places = keepsPlaces ? new HashMap<>() : null;
  }

  Entry add(String chain, NameUse.Role role, int scope, int offset, boolean isDoubtful) {
    // Whether a lower-case name is a package depends on what follows it, so chains stay apart.
    String name = Names.isCapitalized(chain) ? Names.first(chain) : chain;
    String key = name + " " + role.name() + scope;
    Entry entry = entries.computeIfAbsent(key, absent -> new Entry(chain, role, scope));
    entry.offset = Math.min(entry.offset, Math.max(0, offset));
    entry.isDoubtful &= isDoubtful;
    if (places != null && !isDoubtful) {
      places.put(offset, entry);
    }
    return entry;
  }

  static void demand(@Nullable Entry entry, Demand.Kind kind) {
    demand(entry, kind, "", "");
  }

  static void demand(
      @Nullable Entry entry, Demand.Kind kind, CharSequence member, String arguments) {
    if (entry != null) {
      String name = member.toString();
      entry.demands.putIfAbsent(
          kind.name() + " " + name + " " + arguments, new Demand(kind, name, arguments));
    }
  }

  List<NameUse> toList() {
    List<NameUse> uses = new ArrayList<>();
    for (Entry entry : entries.values()) {
      uses.add(useOf(entry));
    }
    return uses;
  }

  /** The use at each offset where a name is certainly free. */
  Map<Integer, NameUse> byOffset() {
    Map<Entry, NameUse> made = new HashMap<>();
    Map<Integer, NameUse> uses = new HashMap<>();
    Objects.requireNonNull(places)
        .forEach((offset, entry) -> uses.put(offset, made.computeIfAbsent(entry, UseTable::useOf)));
    return uses;
  }

  private static NameUse useOf(Entry entry) {
    return new NameUse(
        Names.first(entry.chain),
        entry.chain,
        entry.role,
        entry.scope,
        entry.offset,
        entry.isDoubtful,
        List.copyOf(entry.demands.values()));
  }
}
