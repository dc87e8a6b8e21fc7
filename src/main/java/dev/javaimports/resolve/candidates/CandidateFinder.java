package dev.javaimports.resolve.candidates;

import dev.javaimports.index.ClassFileType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.project.Options;
import dev.javaimports.resolve.candidates.Rejection.Reason;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.Members;
import dev.javaimports.resolve.scope.Unseen;
import dev.javaimports.resolve.unseen.Doubt;
import dev.javaimports.resolve.unseen.Doubts;
import dev.javaimports.resolve.unseen.Lack;
import dev.javaimports.resolve.usage.NearbyImports;
import dev.javaimports.resolve.usage.NearbyImports.Distance;
import dev.javaimports.resolve.usage.PackageKinds;
import dev.javaimports.source.Demand;
import dev.javaimports.source.Flags;
import dev.javaimports.source.Import;
import dev.javaimports.source.Member;
import dev.javaimports.source.NameUse;
import dev.javaimports.source.Names;
import dev.javaimports.source.TypeDeclaration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds what could supply a name in one file, and keeps what fits. */
public final class CandidateFinder {
  /** The most classes that are tried in pairs, since the number of pairs grows with the square. */
  private static final int MOST_OVERLOAD_OWNERS = 12;

  /** The answer for a class that a file will see as soon as it has its package line. */
  public static final Doubt IN_OWN_FOLDER =
      Doubt.certainly("the package of its folder, which the file does not declare");

  private final FileScope scope;
  private final Doubts doubts;
  private final NearbyImports nearby;
  private final Options options;
  private final Fit fit;

  public CandidateFinder(FileScope scope, Doubts doubts, NearbyImports nearby, Options options) {
    this.scope = scope;
    this.doubts = doubts;
    this.nearby = nearby;
    this.options = options;
    this.fit = new Fit(scope);
  }

  /** The same search, once it is known how much else the file lacks. */
  CandidateFinder lacking(Lack lack) {
    return new CandidateFinder(scope, doubts.lacking(lack), nearby, options);
  }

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
    for (NameUse use : uses) {
      Doubt doubt = doubts.aboutPlaces(places.apply(use), kind, use.name());
      weakest = weakest == null || weakest.isStrongerThan(doubt) ? doubt : weakest;
      if (!doubt.isLikely()) {
        open.add(use);
      }
    }
    return find(kind, open.isEmpty() ? uses : open, clashing, Objects.requireNonNull(weakest));
  }

  private UnresolvedName find(
      Member.Kind kind, List<NameUse> uses, List<Import> clashing, Doubt inScope) {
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
    String home = kind == Member.Kind.TYPE && !mayBeRight ? nearby.packageLackedBy(scope.file) : "";
    if (!home.isEmpty() && scope.index.find(home + "." + name) != null) {
      return UnresolvedName.explained(kind, uses, IN_OWN_FOLDER);
    }
    Lookup lookup = new Lookup(kind, name, UnresolvedName.demandsOf(uses));
    switch (kind) {
      case TYPE -> lookup.addTypes(clashing);
      case METHOD -> lookup.addMethods();
      default -> lookup.addFields();
    }
    Doubt rival = Doubt.NONE;
    if (clashing.isEmpty()) {
      lookup.addNeighbours(implicit.isLikely() ? Distance.MODULE : Distance.PROJECT);
      rival = lookup.dropOutranked(implicit);
    }
    boolean isBroken = doubts.lack() != Lack.NOTHING;
    if (lookup.isInOwnPackage()) {
      return UnresolvedName.explained(
          kind, uses, Doubt.certainly("its package, from where other files import it"));
    } else if (!lookup.fitting.isEmpty()) {
      return lookup.toName(
          uses,
          implicit.isLikely()
              ? new NameStatus.Withheld(implicit, isBroken)
              : new NameStatus.Missing());
    }

    Doubt doubt =
        implicit.isLikely() ? implicit : rival.or(doubts.aboutAnyPackage(kind, name)).or(implicit);
    // A name that may be right and has nothing to import is common in working code.
    boolean isUsual = mayBeRight && !(isBroken && kind == Member.Kind.TYPE);
    if (isUsual || doubt.isCertain()) {
      return lookup.toName(uses, new NameStatus.Explained(doubt));
    }
    return lookup.toName(
        uses,
        doubt.isPossible() ? new NameStatus.Withheld(doubt, isBroken) : new NameStatus.NotFound());
  }

  /** Asks the commit about a name, but only if the answer can change what becomes of it. */
  UnresolvedName witnessed(UnresolvedName name, Function<NameUse, List<Unseen>> places) {
    if (name.status instanceof NameStatus.Explained) {
      return name;
    }
    Doubt doubt =
        name.doubt()
            .or(doubts.aboutPlaces(places.apply(name.uses.get(0)), name.kind, name.name))
            .or(doubts.aboutAnything(name.kind));
    if (!doubt.isPossible()) {
      return name;
    }
    NameStatus explained = new NameStatus.Explained(doubt.asCommitted());
    if (name.status instanceof NameStatus.Suspect) {
      return doubts.witness().hasWorkedAsItIs(scope, name.uses) ? name.with(explained) : name;
    }
    return switch (doubts.witness().about(scope, name.uses, places)) {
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
    for (NameUse use : scope.file.facts().uses().names()) {
      if (use.name().equals(head) && use.role() == NameUse.Role.TYPE) {
        demands.addAll(use.demands());
      }
    }
    NameUse use =
        new NameUse(head, head, NameUse.Role.TYPE, TypeDeclaration.TOP_LEVEL, 0, false, demands);
    return witnessed(find(Member.Kind.TYPE, List.of(use), List.of(), Doubt.NONE), any -> List.of());
  }

  /**
   * The overloads that some calls may need beside the imported ones, for the type check to decide.
   */
  Optional<UnresolvedName> hiddenOverloads(List<NameUse> calls, List<UnresolvedName> unresolved) {
    Lookup lookup = new Lookup(Member.Kind.METHOD, calls.get(0).name(), List.of());
    for (TypeInfo owner : new HiddenOverloads(scope, nearby, unresolved).ownersFor(calls)) {
      lookup.add(Candidate.ofStatic(owner, lookup.name), fit.obstacleTo(owner));
    }
    return lookup.fitting.isEmpty()
        ? Optional.empty()
        : Optional.of(lookup.toName(calls, new NameStatus.Missing()).suspecting(lookup.fitting));
  }

  /** The qualified names under which the module imports a simple name. */
  Set<String> importedInModule(String name) {
    return importedWithin(Distance.MODULE, name);
  }

  Set<String> importedWithin(Distance distance, String name) {
    return nearby.votes(scope.file, distance, name).keySet();
  }

  /** Whether at least half of the folder's files that use a name import a namesake of the class. */
  boolean isMostlyImportedInFolder(String name, TypeInfo present) {
    return nearby.isMostlyImportedInFolder(scope.file, name, present);
  }

  /** Sorts the namesakes of one name into those that fit and those that do not. */
  private final class Lookup {
    final List<Candidate> fitting = new ArrayList<>();
    final List<Candidate> partners = new ArrayList<>();
    final Map<String, Rejection> rejected = new TreeMap<>();
    private final Member.Kind kind;
    private final String name;
    private final List<Demand> demands;

    Lookup(Member.Kind kind, String name, List<Demand> demands) {
      this.kind = kind;
      this.name = name;
      this.demands = demands;
    }

    UnresolvedName toName(List<NameUse> uses, NameStatus status) {
      return new UnresolvedName(kind, uses, fitting, partners, rejected, status);
    }

    /** No file imports from its own package, so such an import elsewhere shows where a class is. */
    boolean isInOwnPackage() {
      return fitting.stream()
          .anyMatch(
              it -> it.isOutOfView() && it.imports().get(0).container().equals(scope.packageName));
    }

    void addTypes(List<Import> clashing) {
      for (TypeInfo type : types()) {
        Rejection obstacle = fit.obstacleTo(type);
        if (obstacle == null && !clashing.isEmpty() && !isSupplied(type, clashing)) {
          obstacle = Rejection.of(Reason.NOT_AMONG_WILDCARDS);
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
      for (String imported : importedInModule(name)) {
        TypeInfo type = scope.findQualified(imported);
        if (type != null
            && !types.contains(type)
            && (type.is(Flags.GENERATED) || scope.index.isNewerThanLevel(type))) {
          types.add(type);
        }
      }
      return types;
    }

    private boolean isSupplied(TypeInfo type, List<Import> onDemand) {
      String container = Names.parent(type.qualifiedName());
      return container.equals("java.lang")
          || onDemand.stream()
              .anyMatch(
                  imported ->
                      imported.kind() == Import.Kind.MODULE
                          ? scope
                              .index
                              .packagesOfModule(imported.name())
                              .orElse(Set.of())
                              .contains(container)
                          : imported.name().equals(container));
    }

    /**
     * Adds what other files import for the name, even if it is out of view. That is skipped if this
     * file imports the name already: it then lacks an overload, and only a class in view can show
     * one.
     */
    void addNeighbours(Distance farthest) {
      if (scope.singlesNamed(name).isEmpty() && !isAllInView()) {
        List<Candidate> all =
            new NeighbourImports(scope, doubts, nearby, options.repair())
                .among(kind, name, List.copyOf(fitting), farthest);
        fitting.stream()
            .filter(candidate -> !all.contains(candidate))
            .forEach(
                candidate -> rejected.put(candidate.label(), Rejection.of(Reason.NOT_THE_HABIT)));
        fitting.retainAll(all);
        all.stream()
            .filter(Candidate::isOutOfView)
            .forEach(candidate -> add(candidate, misfitOfUnread(candidate)));
      }
    }

    /**
     * A class of another project ranks like one that is out of view, but it can be seen to misfit.
     */
    private @Nullable Rejection misfitOfUnread(Candidate candidate) {
      TypeInfo type = kind == Member.Kind.TYPE ? scope.findQualified(candidate.label()) : null;
      return type == null ? null : Rejection.ofMisfit(fit.misfit(type, demands));
    }

    /**
     * Whether everything that the module imports for the name is among the candidates. That is the
     * usual case, and it spares a save the look at other modules.
     */
    private boolean isAllInView() {
      Set<String> others = new HashSet<>(importedInModule(name));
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
          rejected.put(candidate.label(), Rejection.of(Reason.OUTRANKED));
          strongest = strongest.or(rival);
        }
      }
      return strongest;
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
          add(Candidate.ofStatic(owner, name), unmet == 0 ? null : Rejection.of(Reason.MISFIT));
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
            add(
                Candidate.ofStatic(owners.get(i), name).with(Candidate.ofStatic(other, name)),
                null);
          }
        }
      }
    }

    private Members staticsOf(TypeInfo owner) {
      return fit.staticsOf(owner, kind, name);
    }

    /** The types through which a static member could be imported. */
    private List<TypeInfo> owners() {
      List<TypeInfo> owners = new ArrayList<>(scope.index.ownersOfStatic(name));
      // People also import through a subclass, as with Mockito.any.
      for (String imported : importedInModule(name)) {
        TypeInfo owner = scope.findQualified(Names.parent(imported));
        if (owner != null && !owners.contains(owner) && !scope.index.isUnread(owner)) {
          owners.add(owner);
        }
      }
      owners.removeIf(owner -> fit.obstacleTo(owner) != null);
      return owners;
    }

    private void add(Candidate candidate, @Nullable Rejection misfit) {
      Rejection reason =
          misfit == null || banOn(candidate) != null ? objectionTo(candidate) : misfit;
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
            && !isVouchedFor(imported)) {
          // A single letter is more often a type variable that is not declared yet, or half a name.
          reason = Rejection.of(Reason.OBSCURE);
        }
      }
      return reason;
    }

    private @Nullable Rejection objectionTo(Import member, TypeInfo owner) {
      // A project that already imports such a member by name has a compiler that allows it.
      if (scope.generated.needsWildcard(staticsOf(owner))
          && !importedInModule(name).contains(member.name())) {
        return Rejection.of(Reason.NEEDS_WILDCARD);
      }
      return isLikelyOwner(owner) || isVouchedFor(member) ? null : Rejection.of(Reason.OBSCURE);
    }

    private boolean isVouchedFor(Import imported) {
      return options.prefer().matches(imported.name()) || nearby.vouchesFor(scope.file, imported);
    }

    /**
     * Whether a class is a plausible source of a static member. An undeclared name is often just
     * not written yet, and for almost any name some obscure class has such a member.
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
  }
}
