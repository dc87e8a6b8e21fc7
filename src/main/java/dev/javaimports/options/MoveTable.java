package dev.javaimports.options;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * The option {@code moves}: the new name for each old package, class or static member. It knows
 * nothing of which names exist.
 *
 * @param simpleNames the last part of each old name
 */
public record MoveTable(Map<String, String> newNames, Set<String> simpleNames) {
  public static final MoveTable EMPTY = new MoveTable(Map.of(), Set.of());

  static MoveTable parse(Setting<?> value) {
    Map<String, String> newNames = new TreeMap<>();
    Map<String, RuleFiles.Entry> entries = new TreeMap<>();
    Set<String> simpleNames = new HashSet<>();
    for (RuleFiles.Entry entry : RuleFiles.entriesOf(value, value.items())) {
      List<String> sides =
          Stream.of(entry.text().split("=", -1)).map(MoveTable::normalize).toList();
      if (sides.size() != 2 || !sides.stream().allMatch(MoveTable::isName)) {
        throw entry.invalid(
            "this is no move. Write OLD=NEW with two qualified names, such as org.junit.Before=org.junit.jupiter.api.BeforeEach.");
      }
      String earlier = newNames.putIfAbsent(sides.get(0), sides.get(1));
      if (earlier != null && !earlier.equals(sides.get(1))) {
        throw entry.invalid(
            sides.get(0) + " already moves to " + earlier + ". Remove one of the two moves.");
      }
      entries.put(sides.get(0), entry);
      simpleNames.add(sides.get(0).substring(sides.get(0).lastIndexOf('.') + 1));
    }
    MoveTable table = new MoveTable(Collections.unmodifiableMap(newNames), Set.copyOf(simpleNames));
    entries.forEach(
        (old, entry) -> {
          String last = table.newNameOf(old);
          if (!table.step(last).equals(last)) {
            throw entry.invalid(
                "the moves lead in a circle, so every run would change the code again. Remove one of them.");
          }
        });
    return table;
  }

  @Override
  public String toString() {
    return newNames.toString();
  }

  /** People also write {@code a.b.*} for a package, and {@code C#m} for a member. */
  private static String normalize(String name) {
    return name.strip().replaceFirst("\\.\\*$", "").replace('#', '.');
  }

  private static boolean isName(String name) {
    return SourceVersion.isName(name, SourceVersion.RELEASE_8);
  }

  /** A table in which another spelling of an old name moves as that name does. */
  public MoveTable withAlias(String alias, String old) {
    Map<String, String> all = new TreeMap<>(newNames);
    all.putIfAbsent(alias, newNameOf(old));
    return new MoveTable(Collections.unmodifiableMap(all), simpleNames);
  }

  /** The name after all moves. What one move leads to, another may move on. */
  public String newNameOf(String name) {
    String current = name;
    for (int steps = 0; steps < newNames.size() + 1; steps++) {
      String next = step(current);
      if (next.equals(current)) {
        break;
      }
      current = next;
    }
    return current;
  }

  /** The longest old name that is this one or holds it. Empty if no move applies. */
  public String oldNameIn(String name) {
    for (String old = newNames.isEmpty() ? "" : name; !old.isEmpty(); old = parentOf(old)) {
      if (newNames.containsKey(old)) {
        return hasArrived(name, old) ? "" : old;
      }
    }
    return "";
  }

  /**
   * A new name may lie inside an old one, as {@code org.junit.jupiter} does, and must stay there.
   */
  private boolean hasArrived(String name, String old) {
    for (String inner = name; inner.length() > old.length(); inner = parentOf(inner)) {
      if (newNames.containsValue(inner)) {
        return true;
      }
    }
    return false;
  }

  private String step(String name) {
    String old = oldNameIn(name);
    return old.isEmpty() ? name : newNames.get(old) + name.substring(old.length());
  }

  private static String parentOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }
}
