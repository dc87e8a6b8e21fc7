package dev.javaimports.resolve.candidates;

import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.unseen.Doubt;
import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import java.util.ArrayList;
import java.util.List;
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

  public final NameStatus status;

  /** Whether an unseen supertype or wildcard around its first use could declare it. */
  final Doubt aboutPlaces;

  UnresolvedName(
      Member.Kind kind,
      List<NameUse> uses,
      List<Candidate> fitting,
      List<Candidate> partners,
      Map<String, Rejection> rejected,
      NameStatus status,
      Doubt aboutPlaces) {
    this.name = uses.get(0).name();
    this.kind = kind;
    this.uses = uses;
    this.fitting = List.copyOf(fitting);
    this.partners = partners;
    this.rejected = rejected;
    this.status = status;
    this.aboutPlaces = aboutPlaces;
  }

  /** A name that something out of view explains, so that no candidate is looked for. */
  static UnresolvedName explained(Member.Kind kind, List<NameUse> uses, Doubt doubt) {
    return new UnresolvedName(
        kind, uses, List.of(), List.of(), Map.of(), new NameStatus.Explained(doubt, false), doubt);
  }

  UnresolvedName with(NameStatus other) {
    return new UnresolvedName(kind, uses, fitting, partners, rejected, other, aboutPlaces);
  }

  /** Leaves it to the type check whether the name needs the import of one of some candidates. */
  UnresolvedName suspecting(List<Candidate> some) {
    List<Candidate> all = Stream.concat(some.stream(), Stream.of(Candidate.NO_IMPORT)).toList();
    return new UnresolvedName(
        kind, uses, all, partners, rejected, new NameStatus.Suspect(), aboutPlaces);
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

  public boolean isMissing() {
    return status instanceof NameStatus.Missing;
  }

  boolean isCommitted() {
    return status instanceof NameStatus.Explained explained && explained.isCommitted();
  }

  /** Whether one of its candidates is to be chosen. */
  public boolean isResolvable() {
    return isMissing() || status instanceof NameStatus.Suspect;
  }

  public boolean isTied() {
    return isResolvable() && fitting.size() > 1;
  }

  /** Why it is left alone, if it is. */
  public Doubt doubt() {
    if (status instanceof NameStatus.Explained explained) {
      return explained.doubt();
    }
    return status instanceof NameStatus.Withheld withheld ? withheld.doubt() : Doubt.NONE;
  }
}
