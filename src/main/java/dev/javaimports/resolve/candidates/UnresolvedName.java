package dev.javaimports.resolve.candidates;

import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.unseen.Doubt;
import dev.javaimports.source.Demand;
import dev.javaimports.source.Member;
import dev.javaimports.source.NameUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A name that lacks an import, and what could supply it. Each compares by identity. */
public final class UnresolvedName {
  public final String name;

  /** The namespace that its candidates are in. */
  public final Member.Kind kind;

  public final List<NameUse> uses;
  public final List<Candidate> fitting;

  /**
   * Static methods that take only some of the calls, and so could be imported beside a fitting one.
   */
  public final List<Candidate> partners;

  /** Why each other namesake was dropped, by its label. */
  public final Map<String, Rejection> rejected;

  /** The strongest answer of the code out of view to whether it could declare the name. */
  public final Doubt doubt;

  /** Whether code out of view may make the name right as it stands, with no import at all. */
  public final boolean mayBeRight;

  UnresolvedName(
      Member.Kind kind,
      List<NameUse> uses,
      List<Candidate> fitting,
      List<Candidate> partners,
      Map<String, Rejection> rejected,
      Doubt doubt,
      boolean mayBeRight) {
    this.name = uses.get(0).name();
    this.kind = kind;
    this.uses = uses;
    this.fitting = List.copyOf(fitting);
    this.partners = partners;
    this.rejected = rejected;
    this.doubt = doubt;
    this.mayBeRight = mayBeRight;
  }

  /** A name that something out of view explains, so that no candidate is looked for. */
  static UnresolvedName explained(Member.Kind kind, List<NameUse> uses, Doubt doubt) {
    return new UnresolvedName(kind, uses, List.of(), List.of(), Map.of(), doubt, true);
  }

  UnresolvedName with(List<Candidate> others) {
    return new UnresolvedName(kind, uses, others, partners, rejected, doubt, mayBeRight);
  }

  /** Leaves it to the type check whether the name needs any import. */
  UnresolvedName orNoImport() {
    return with(Stream.concat(fitting.stream(), Stream.of(Candidate.NO_IMPORT)).toList());
  }

  public int offset() {
    return uses.stream().mapToInt(NameUse::offset).min().orElseThrow();
  }

  public List<Demand> demands() {
    return demandsOf(uses);
  }

  static List<Demand> demandsOf(List<NameUse> uses) {
    List<Demand> demands = new ArrayList<>();
    uses.forEach(use -> demands.addAll(use.demands()));
    return demands;
  }

  public boolean isResolvable() {
    return !doubt.withholdsImport() && !fitting.isEmpty();
  }

  public boolean isTied() {
    return !doubt.withholdsImport() && fitting.size() > 1;
  }

  /** Whether the name shows that its file does not compile, whatever is out of view. */
  public boolean breaksFile() {
    return isResolvable()
        ? !fitting.contains(Candidate.NO_IMPORT)
        : !mayBeRight && !doubt.stopsRewrite();
  }

  static boolean isConstantCase(String name) {
    return name.equals(name.toUpperCase(Locale.ROOT));
  }
}
