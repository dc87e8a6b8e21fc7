package dev.javaimports.resolve.candidates;

import dev.javaimports.index.ClassFileType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.Members;
import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.resolve.unseen.Doubt;
import dev.javaimports.resolve.unseen.Doubts;
import dev.javaimports.resolve.unseen.NearbyImports;
import dev.javaimports.resolve.unseen.NearbyImports.Distance;
import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds what could supply one name in one file, and keeps what fits. */
final class CandidateFinder {
  /** The most classes that are tried in pairs, since the number of pairs grows with the square. */
  private static final int MOST_OVERLOAD_OWNERS = 12;

  private final FileScope scope;
  private final Doubts doubts;
  private final NearbyImports nearby;
  private final Options options;
  private final Fit fit;
  final List<Candidate> fitting = new ArrayList<>();
  final List<Candidate> partners = new ArrayList<>();
  final Map<String, Rejection> rejected = new TreeMap<>();
  private final Member.Kind kind;
  private final String name;
  private final List<Demand> demands;

  CandidateFinder(NameJudge judge, Member.Kind kind, String name, List<Demand> demands) {
    this.scope = judge.doubts().scope();
    this.doubts = judge.doubts();
    this.nearby = judge.nearby();
    this.options = judge.options();
    this.fit = new Fit(scope);
    this.kind = kind;
    this.name = name;
    this.demands = demands;
  }

  UnresolvedName toName(List<NameUse> uses, NameStatus status, Doubt aboutPlaces) {
    return new UnresolvedName(kind, uses, fitting, partners, rejected, status, aboutPlaces);
  }

  /** Whether other packages import the unseen class from this file's, where it needs no import. */
  boolean isInOwnPackage() {
    return fitting.stream()
        .anyMatch(
            it -> it.isOutOfView() && it.imports().get(0).container().equals(scope.packageName));
  }

  void addTypes(List<Import> clashing) {
    for (TypeInfo type : types()) {
      Rejection obstacle = fit.obstacleTo(type);
      if (obstacle == null && !clashing.isEmpty() && !isSupplied(type, clashing)) {
        obstacle = Rejection.NOT_AMONG_WILDCARDS;
      }
      add(
          Candidate.ofType(type),
          obstacle != null ? obstacle : Rejection.ofMisfit(fit.misfit(type, demands)));
    }
  }

  /**
   * The types of this name, with those that Lombok will generate. Under {@code -source}, a JDK
   * class that is newer than the level counts too if the module already imports it.
   */
  private List<TypeInfo> types() {
    List<TypeInfo> types = new ArrayList<>(scope.index.typesNamed(name));
    types.addAll(scope.generated.typesNamed(name));
    for (String imported : importedInModule()) {
      TypeInfo type = scope.findQualified(imported);
      if (type != null
          && !types.contains(type)
          && (type.is(Flags.GENERATED) || scope.index.isNewerThanLevel(type))) {
        types.add(type);
      }
    }
    return types;
  }

  private Set<String> containersOf(Import onDemand) {
    return onDemand.kind() == Import.Kind.MODULE
        ? scope.index.modules().exportedBy(onDemand.name()).orElse(Set.of())
        : Set.of(onDemand.name());
  }

  private boolean isSupplied(TypeInfo type, List<Import> onDemand) {
    String container = Names.parent(type.qualifiedName());
    return container.equals("java.lang")
        || onDemand.stream().anyMatch(imported -> containersOf(imported).contains(container));
  }

  /**
   * Adds what other files import for the name, even if it is out of view. That is skipped if this
   * file imports the name already: it then lacks an overload, and only a class in view can show
   * one.
   */
  void addNeighbours(Distance farthest) {
    if (scope.singlesNamed(name).isEmpty() && !isAllInView()) {
      List<Candidate> all =
          new NeighbourImports(scope, doubts, nearby, options.get(Option.REPAIR))
              .among(kind, name, List.copyOf(fitting), farthest);
      fitting.stream()
          .filter(candidate -> !all.contains(candidate))
          .forEach(candidate -> rejected.put(candidate.label(), Rejection.NOT_IMPORTED_NEARBY));
      fitting.retainAll(all);
      all.stream()
          .filter(Candidate::isOutOfView)
          .forEach(candidate -> add(candidate, misfitOfUnread(candidate)));
    }
  }

  /** A class of an unread project ranks like one out of view, but can be seen to misfit. */
  private @Nullable Rejection misfitOfUnread(Candidate candidate) {
    TypeInfo type = kind == Member.Kind.TYPE ? scope.findQualified(candidate.label()) : null;
    return type == null ? null : Rejection.ofMisfit(fit.misfit(type, demands));
  }

  /**
   * Whether everything that the module imports for the name is among the candidates. That is the
   * usual case, and it spares a save the look at other modules.
   */
  private boolean isAllInView() {
    Set<String> others = new HashSet<>(importedInModule());
    for (Candidate candidate : fitting) {
      others.remove(candidate.label());
    }
    return others.isEmpty() && !fitting.isEmpty() && !doubts.hasGap();
  }

  /** Drops the candidates that an unseen namesake is likely to beat, and says which that is. */
  Doubt dropOutranked(Doubt implicit) {
    Doubt strongest = Doubt.NONE;
    for (Candidate candidate : List.copyOf(fitting)) {
      Doubt rival = doubts.aboutRival(candidate);
      // A name that is withheld for the same cause keeps its candidate, so that the user is told.
      if (rival.isLikely() && !rival.equals(implicit)) {
        fitting.remove(candidate);
        rejected.put(candidate.label(), Rejection.OUTRANKED);
        strongest = strongest.or(rival);
      }
    }
    return strongest;
  }

  void addOverload(TypeInfo owner) {
    add(Candidate.ofStatic(owner, name), fit.obstacleTo(owner));
  }

  void addFields() {
    for (TypeInfo owner : owners()) {
      Members fields = staticsOf(owner);
      if (!fields.isEmpty()) {
        String misfit = Fit.misfit(fields.found().get(0).member(), demands);
        add(Candidate.ofStatic(owner, name), Rejection.ofMisfit(misfit));
      }
    }
  }

  void addMethods() {
    List<Demand> calls = demands.stream().filter(it -> it.kind() == Demand.Kind.CALL).toList();
    for (Import existing : scope.singlesNamed(name)) {
      calls = scope.staticMembers(existing, kind, name).unmetCalls(calls);
    }
    List<TypeInfo> partial = new ArrayList<>();
    for (TypeInfo owner : owners()) {
      Members methods = staticsOf(owner);
      int unmet = methods.unmetCalls(calls).size();
      if (!methods.isEmpty()) {
        add(Candidate.ofStatic(owner, name), unmet == 0 ? null : Rejection.MISFIT);
      }
      if (unmet > 0 && unmet < calls.size() && partial.size() < MOST_OVERLOAD_OWNERS) {
        partial.add(owner);
      }
    }
    if (fitting.isEmpty()) {
      addPairs(partial, calls);
      return;
    }
    for (TypeInfo owner : partial) {
      Candidate partner = Candidate.ofStatic(owner, name);
      if (objectionTo(partner) == null) {
        partners.add(partner);
      }
    }
  }

  /** Adds the pairs of classes whose overloads take all the calls between them. */
  private void addPairs(List<TypeInfo> owners, List<Demand> calls) {
    for (int i = 0; i < owners.size(); i++) {
      List<Demand> rest = staticsOf(owners.get(i)).unmetCalls(calls);
      for (TypeInfo other : owners.subList(i + 1, owners.size())) {
        if (staticsOf(other).unmetCalls(rest).isEmpty()) {
          add(Candidate.ofStatic(owners.get(i), name).with(Candidate.ofStatic(other, name)), null);
        }
      }
    }
  }

  private Members staticsOf(TypeInfo owner) {
    return scope.staticsOf(owner, kind, name);
  }

  /** The types through which a static member could be imported. */
  private List<TypeInfo> owners() {
    List<TypeInfo> owners = new ArrayList<>(scope.index.ownersOfStatic(name));
    // People also import through a subclass, as with Mockito.any.
    for (TypeInfo owner : scope.parentsOf(importedInModule())) {
      if (!owners.contains(owner) && !scope.index.isOfUnreadBuild(owner)) {
        owners.add(owner);
      }
    }
    owners.removeIf(owner -> fit.obstacleTo(owner) != null);
    return owners;
  }

  private void add(Candidate candidate, @Nullable Rejection misfit) {
    Rejection reason = misfit == null || banOn(candidate) != null ? objectionTo(candidate) : misfit;
    if (reason == null) {
      fitting.add(candidate);
    } else {
      rejected.put(candidate.label(), reason);
    }
  }

  private @Nullable Rejection banOn(Candidate candidate) {
    for (Import imported : candidate.imports()) {
      Rejection ban = Rejection.byOptions(imported.name(), options, scope.symbols);
      if (ban != null) {
        return ban;
      }
    }
    return null;
  }

  private @Nullable Rejection objectionTo(Candidate candidate) {
    Rejection reason = banOn(candidate);
    for (Import imported : candidate.imports()) {
      if (reason == null && imported.isStatic() && candidate.type() != null) {
        reason = objectionTo(imported, candidate.type());
      } else if (reason == null
          && name.length() == 1
          && candidate.type() instanceof ClassFileType
          && !isPreferredOrImported(imported)) {
        // A single letter is more often a type variable that is not declared yet, or half a name.
        reason = Rejection.OBSCURE;
      }
    }
    return reason;
  }

  private @Nullable Rejection objectionTo(Import member, TypeInfo owner) {
    // A project that already imports such a member by name has a compiler that allows it.
    if (scope.generated.needsWildcard(staticsOf(owner))
        && !importedInModule().contains(member.name())) {
      return Rejection.NEEDS_WILDCARD;
    }
    return isLikelyOwner(owner) || isPreferredOrImported(member) ? null : Rejection.OBSCURE;
  }

  private boolean isPreferredOrImported(Import imported) {
    return options.get(Option.PREFER).matches(imported.name())
        || nearby.isImportedInProject(scope.file, imported);
  }

  /**
   * Whether a class is a plausible source of a static member. The {@code count} in {@code count +
   * 1} is often just not declared yet, and for almost any name some obscure class has such a
   * member.
   */
  private boolean isLikelyOwner(TypeInfo owner) {
    boolean isPlainVariable = kind == Member.Kind.FIELD && !Names.isCapitalized(name);
    return switch (scope.index.originOf(owner)) {
      case MODULE, PROJECT -> true;
      case JDK ->
          isPlainVariable
              ? owner.packageName().equals("java.lang")
              : !PackageKinds.isSpecialist(owner.packageName());
      // An organization's libraries use each other's internals.
      case DIRECT, TRANSITIVE ->
          !isPlainVariable
              && (!PackageKinds.isInternal(owner.packageName())
                  || Names.sharedSegments(owner.packageName(), scope.packageName) > 1);
    };
  }

  private Set<String> importedInModule() {
    return nearby.importedInModule(scope.file, name);
  }
}
