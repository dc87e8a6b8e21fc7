package dev.javaimports.resolve.candidates;

import dev.javaimports.options.Options;
import dev.javaimports.resolve.scope.Unseen;
import dev.javaimports.resolve.unseen.Doubt;
import dev.javaimports.resolve.unseen.Doubts;
import dev.javaimports.resolve.unseen.Lack;
import dev.javaimports.resolve.unseen.NearbyImports;
import dev.javaimports.resolve.unseen.NearbyImports.Distance;
import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.TypeDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Gives each name that a file lacks its {@link NameStatus}. */
public record NameJudge(Doubts doubts, NearbyImports nearby, Options options) {
  /** The answer for a class that a file will see as soon as it has its package line. */
  public static final Doubt IN_OWN_FOLDER =
      Doubt.certainly("the package of its folder, which the file does not declare");

  /**
   * Takes uses of one name that all lack an import and could share one, and judges it as a new
   * name.
   *
   * @param places the unseen supertypes and wildcards around each use
   */
  UnresolvedName find(
      Member.Kind kind,
      List<NameUse> uses,
      List<Import> clashing,
      Function<NameUse, List<Unseen>> places) {
    // One use that nothing out of view explains is enough for a name to need its import.
    List<NameUse> open = new ArrayList<>();
    Doubt weakest = null;
    Doubt first = null;
    for (NameUse use : uses) {
      Doubt doubt = doubts.aboutPlaces(places.apply(use), kind, use.name());
      weakest = weakest == null || weakest.isStrongerThan(doubt) ? doubt : weakest;
      first = first == null || (first.isLikely() && !doubt.isLikely()) ? doubt : first;
      if (!doubt.isLikely()) {
        open.add(use);
      }
    }
    return find(
        kind,
        open.isEmpty() ? uses : open,
        clashing,
        Objects.requireNonNull(weakest),
        Objects.requireNonNull(first));
  }

  private UnresolvedName find(
      Member.Kind kind,
      List<NameUse> uses,
      List<Import> clashing,
      Doubt inScope,
      Doubt atFirstUse) {
    String name = uses.get(0).name();
    Doubt implicit = inScope;
    if (kind == Member.Kind.TYPE && !inScope.isCertain()) {
      Doubt inPackage = doubts.aboutImplicitType(name);
      // Any variable could be a class, but hardly any is.
      boolean mayBeType = Names.isCapitalized(name) || uses.get(0).role() == NameUse.Role.TYPE;
      implicit = mayBeType || inPackage.isLikely() ? inScope.or(inPackage) : inScope;
    }
    boolean mayBeRight = implicit.isLikely() || inScope.isPossible();
    if (implicit.isCertain()) {
      return UnresolvedName.explained(kind, uses, implicit);
    }
    String home =
        kind == Member.Kind.TYPE && !mayBeRight ? nearby.packageLackedBy(doubts.scope().file) : "";
    if (!home.isEmpty() && doubts.scope().index.find(home + "." + name) != null) {
      return UnresolvedName.explained(kind, uses, IN_OWN_FOLDER);
    }
    CandidateFinder finder = new CandidateFinder(this, kind, name, UnresolvedName.demandsOf(uses));
    switch (kind) {
      case TYPE -> finder.addTypes(clashing);
      case METHOD -> finder.addMethods();
      default -> finder.addFields();
    }
    Doubt rival = Doubt.NONE;
    if (clashing.isEmpty()) {
      finder.addNeighbours(implicit.isLikely() ? Distance.MODULE : Distance.PROJECT);
      rival = finder.dropOutranked(implicit);
    }
    boolean isBroken = doubts.lack() != Lack.NOTHING;
    if (finder.isInOwnPackage()) {
      return UnresolvedName.explained(
          kind, uses, Doubt.certainly("its package, from where other files import it"));
    }
    boolean hasCandidate = !finder.fitting.isEmpty();
    Doubt doubt =
        hasCandidate || implicit.isLikely()
            ? implicit
            : rival.or(doubts.aboutAnyPackage(kind, name)).or(implicit);
    // A name that may be right and has nothing to import is common in working code.
    boolean isUsual = mayBeRight && !(isBroken && kind == Member.Kind.TYPE);
    NameStatus status = new NameStatus.Withheld(doubt, isBroken);
    if (hasCandidate) {
      status = doubt.isLikely() ? status : new NameStatus.Missing();
    } else if (isUsual || doubt.isCertain()) {
      status = new NameStatus.Explained(doubt, false);
    } else if (!doubt.isPossible()) {
      status = new NameStatus.NotFound();
    }
    return finder.toName(uses, status, atFirstUse);
  }

  /** Asks the commit about a name, but only if the answer can change what becomes of it. */
  UnresolvedName againstCommit(UnresolvedName name, Function<NameUse, List<Unseen>> places) {
    if (name.status instanceof NameStatus.Explained) {
      return name;
    }
    Doubt doubt = name.doubt().or(name.aboutPlaces).or(doubts.aboutAnything(name.kind));
    if (!doubt.isPossible()) {
      return name;
    }
    NameStatus explained = new NameStatus.Explained(doubt.asCommitted(), true);
    if (name.status instanceof NameStatus.Suspect) {
      return doubts.unseen().committed.hasWorkedAsItIs(doubts.scope(), name.uses)
          ? name.with(explained)
          : name;
    }
    return switch (doubts.unseen().committed.about(doubts.scope(), name.uses, places)) {
      case NONE -> name;
      case WORKED -> name.with(explained);
      case MOVED -> name.fitting.isEmpty() ? name : name.with(new NameStatus.Missing());
    };
  }

  /** The first segment of a supertype's name, which lacks its import. */
  public UnresolvedName forSupertype(TypeDeclaration.Supertype written) {
    String head = Names.first(written.name());
    List<Demand> demands = new ArrayList<>();
    if (!head.equals(written.name())) {
      demands.add(new Demand(Demand.Kind.STATIC_NAME, Names.segments(written.name()).get(1), ""));
    } else if (written.typeArgumentCount() > 0) {
      demands.add(
          new Demand(Demand.Kind.TYPE_ARGUMENTS, "", "?".repeat(written.typeArgumentCount())));
    }
    // The kind of supertype is among the demands of the file's uses of the name.
    for (NameUse use : doubts.scope().file.facts().uses().names()) {
      if (use.name().equals(head) && use.role() == NameUse.Role.TYPE) {
        demands.addAll(use.demands());
      }
    }
    List<NameUse> uses = List.of(NameUse.ofType(head, 0, demands));
    Function<NameUse, List<Unseen>> nowhere = any -> List.of();
    return againstCommit(find(Member.Kind.TYPE, uses, List.of(), nowhere), nowhere);
  }

  /**
   * The overloads that some calls may need beside the imported ones, for the type check to decide.
   */
  Optional<UnresolvedName> hiddenOverloads(List<NameUse> calls, List<UnresolvedName> unresolved) {
    CandidateFinder finder =
        new CandidateFinder(this, Member.Kind.METHOD, calls.get(0).name(), List.of());
    new HiddenOverloads(doubts.scope(), nearby, unresolved)
        .ownersFor(calls)
        .forEach(finder::addOverload);
    return finder.fitting.isEmpty()
        ? Optional.empty()
        : Optional.of(
            finder.toName(calls, new NameStatus.Missing(), Doubt.NONE).suspecting(finder.fitting));
  }
}
