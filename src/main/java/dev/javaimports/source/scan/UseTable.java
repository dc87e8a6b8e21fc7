package dev.javaimports.source.scan;

import dev.javaimports.source.Demand;
import dev.javaimports.source.NameUse;
import dev.javaimports.source.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  Entry add(String chain, NameUse.Role role, int scope, int offset, boolean isDoubtful) {
    // Whether a lower-case name is a package depends on what follows it, so chains stay apart.
    String name = Names.isCapitalized(chain) ? Names.first(chain) : chain;
    String key = name + " " + role.name() + scope;
    Entry entry = entries.computeIfAbsent(key, absent -> new Entry(chain, role, scope));
    entry.offset = Math.min(entry.offset, Math.max(0, offset));
    entry.isDoubtful &= isDoubtful;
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
      uses.add(
          new NameUse(
              Names.first(entry.chain),
              entry.chain,
              entry.role,
              entry.scope,
              entry.offset,
              entry.isDoubtful,
              List.copyOf(entry.demands.values())));
    }
    return uses;
  }
}
