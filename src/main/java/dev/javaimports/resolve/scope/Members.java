package dev.javaimports.resolve.scope;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Member;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The members of one name and kind that a type declares or inherits.
 *
 * @param unseen where more may exist, or what these may not exist without
 */
public record Members(List<Found> found, List<Unseen> unseen) {
  static final Members NONE = new Members(List.of(), List.of());

  /** A member, the type that has it and, for a member type, that type itself. */
  public record Found(TypeInfo owner, Member member, @Nullable TypeInfo type) {
    /** Whether an import in a file of the given package can name it. */
    public boolean isImportableFrom(String packageName) {
      return owner.allows(member.flags(), packageName);
    }
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  /** Whether there is such a member, or something out of view could have one. */
  public boolean mayExist() {
    return !found.isEmpty() || !unseen.isEmpty();
  }

  /** The member type, if that is what was looked for. */
  @Nullable TypeInfo type() {
    return found.isEmpty() ? null : found.get(0).type();
  }

  /** Those that a static import in a file of the given package brings in. */
  Members staticIn(String packageName) {
    List<Found> visible = new ArrayList<>();
    for (Found each : found) {
      if (each.member().is(Flags.STATIC) && each.isImportableFrom(packageName)) {
        visible.add(each);
      }
    }
    return new Members(visible, unseen);
  }

  /** The calls among the demands that none of these methods can take. */
  public List<Demand> unmetCalls(List<Demand> demands) {
    List<Demand> unmet = new ArrayList<>(demands);
    unmet.removeIf(demand -> demand.kind() != Demand.Kind.CALL || mayAccept(demand.arguments()));
    return unmet;
  }

  private boolean mayAccept(String arguments) {
    for (Found each : found) {
      if (each.member().mayAccept(arguments)) {
        return true;
      }
    }
    return false;
  }
}
