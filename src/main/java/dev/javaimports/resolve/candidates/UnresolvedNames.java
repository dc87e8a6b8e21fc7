package dev.javaimports.resolve.candidates;

import dev.javaimports.index.TypeInfo;
import dev.javaimports.resolve.scope.Bindings;
import dev.javaimports.resolve.scope.Candidate;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.Unseen;
import dev.javaimports.resolve.unseen.Doubt;
import dev.javaimports.resolve.unseen.Doubts;
import dev.javaimports.resolve.unseen.Lack;
import dev.javaimports.resolve.unseen.NearbyImports.Distance;
import dev.javaimports.source.facts.Demand;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Turns the uses that lack an import into one {@link UnresolvedName} per name and namespace. */
public final class UnresolvedNames {
  private final Bindings bindings;
  private final FileScope scope;
  private NameJudge judge;
  private final Fit fit;
  private final List<UnresolvedName> found = new ArrayList<>();

  public UnresolvedNames(Bindings bindings, NameJudge judge) {
    this.bindings = bindings;
    this.scope = bindings.scope;
    this.judge = judge;
    this.fit = new Fit(scope);
  }

  /** In the order of the file. */
  public List<UnresolvedName> collect() {
    Collection<List<NameUse>> missing = groupByName(bindings.missing);
    missing.forEach(uses -> lookUpAll(uses).forEach(this::add));
    Lack lack = Lack.of(found.stream().filter(UnresolvedName::isMissing).count());
    if (lack != Lack.NOTHING) {
      // In a file that is certain not to compile, less evidence will do for the other names.
      Doubts doubts = new Doubts(scope, judge.doubts().unseen(), lack);
      judge = new NameJudge(doubts, judge.nearby(), judge.options());
      found.replaceAll(
          name ->
              name.doubt().isPossible() && !name.isCommitted()
                  ? judge.againstCommit(lookUpAll(name.uses).get(0), this::placesAround)
                  : name);
    }
    warnOfLoneEverydayName();
    missing.forEach(uses -> addLabels(uses, lack));
    List<NameUse> suspects = new ArrayList<>();
    for (Map.Entry<NameUse, TypeInfo> implicit : bindings.implicit.entrySet()) {
      if (isSuspect(implicit.getKey(), implicit.getValue(), lack == Lack.SEVERAL)) {
        suspects.add(implicit.getKey());
      }
    }
    groupByName(suspects).forEach(uses -> addSuspect(uses.get(0), lack));
    Set<String> judged = new HashSet<>();
    for (UnresolvedName name : found) {
      judged.add(name.name);
    }
    for (List<NameUse> calls : groupByName(bindings.importedCalls)) {
      if (!judged.contains(calls.get(0).name())) {
        judge.hiddenOverloads(calls, found).ifPresent(this::add);
      }
    }
    found.sort(Comparator.comparingInt(UnresolvedName::offset));
    return found;
  }

  private void add(UnresolvedName name) {
    found.add(judge.againstCommit(name, this::placesAround));
  }

  private List<Unseen> placesAround(NameUse use) {
    return bindings.unseen.getOrDefault(use, List.of());
  }

  /** A committed file that lacks just {@code List} may be a slip, so the user is told. */
  private void warnOfLoneEverydayName() {
    List<UnresolvedName> everyday =
        found.stream()
            .filter(name -> name.isCommitted() && judge.doubts().isEveryday(name.name))
            .toList();
    if (everyday.size() == 1) {
      UnresolvedName lone = everyday.get(0);
      found.set(found.indexOf(lone), lone.with(new NameStatus.Withheld(lone.doubt(), false)));
    }
  }

  /**
   * Whether a type is newer than the level, cannot do what the code asks, or has a likely rival.
   */
  private boolean isSuspect(NameUse use, TypeInfo type, boolean lacksSeveral) {
    String name = use.name();
    if (scope.index.isNewerThanLevel(type)) {
      return true;
    }
    // To know all namesakes takes reading every file, which a file that lacks little is not worth.
    boolean hasNamesakes =
        lacksSeveral
            ? scope.index.hasNamesakes(name)
            : scope.index.hasEvidentNamesake(type)
                || isImportedOtherwise(type, Distance.MODULE, name);
    return hasNamesakes
        && (fit.misfit(type, use.demands()) != null || hasLikelyRival(name, type, lacksSeveral));
  }

  private boolean isImportedOtherwise(TypeInfo present, Distance distance, String name) {
    return judge.nearby().imported(scope.file, distance, name).stream()
        .anyMatch(other -> !other.equals(present.qualifiedName()));
  }

  /**
   * Whether the file's imports or its neighbours' point to a namesake. The type check that follows
   * is slow, so a class of the file's own package needs nearer evidence than one of {@code
   * java.lang}.
   */
  private boolean hasLikelyRival(String name, TypeInfo present, boolean lacksSeveral) {
    boolean looksFurther = lacksSeveral || present.packageName().equals("java.lang");
    // The type check cannot judge a class that it sees only in part.
    if (present.is(Flags.INCOMPLETE)
        || !scope.generated.isWrittenOut(present)
        || scope.file.declares(present)) {
      return false;
    }
    if (looksFurther
        ? isImportedOtherwise(present, Distance.MODULE, name)
        : isImportedOtherwise(present, Distance.FOLDER, name)
            && judge.nearby().isMostlyImportedInFolder(scope.file, name, present)) {
      return true;
    }
    List<Import> imports = new ArrayList<>(scope.imports);
    found.stream()
        .filter(other -> other.fitting.size() == 1)
        .forEach(other -> imports.addAll(other.fitting.get(0).imports()));
    return looksFurther
        && imports.stream()
            .map(other -> Names.presumedPackage(other.container()))
            .anyMatch(
                home ->
                    !home.equals(present.packageName())
                        && scope.index.find(home + "." + name) != null);
  }

  private static Collection<List<NameUse>> groupByName(List<NameUse> uses) {
    return uses.stream()
        .sorted(Comparator.comparingInt(NameUse::offset))
        .collect(Collectors.groupingBy(NameUse::name, TreeMap::new, Collectors.toList()))
        .values();
  }

  private List<UnresolvedName> lookUpAll(List<NameUse> uses) {
    List<NameUse> types = new ArrayList<>();
    List<NameUse> variables = new ArrayList<>();
    List<NameUse> qualifiers = new ArrayList<>();
    List<NameUse> methods = new ArrayList<>();
    for (NameUse use : uses) {
      switch (use.role()) {
        case TYPE -> types.add(use);
        case QUALIFIER -> qualifiers.add(use);
        case METHOD -> methods.add(use);
        case VARIABLE, CASE_LABEL -> variables.add(use);
      }
    }
    variables.removeIf(UnresolvedNames::isOpenLabel);
    List<UnresolvedName> names = new ArrayList<>();
    if (types.isEmpty() && variables.isEmpty() && !qualifiers.isEmpty()) {
      names.add(lookUpQualifier(qualifiers));
    } else {
      (variables.isEmpty() ? types : variables).addAll(qualifiers);
    }
    if (!types.isEmpty()) {
      names.add(lookUp(Member.Kind.TYPE, types));
    }
    if (!variables.isEmpty()) {
      names.add(lookUp(Member.Kind.FIELD, variables));
    }
    if (!methods.isEmpty()) {
      names.add(lookUp(Member.Kind.METHOD, methods));
    }
    return names;
  }

  /** In {@code X.y()}, X is a type if one fits, and else a field. */
  private UnresolvedName lookUpQualifier(List<NameUse> uses) {
    String name = uses.get(0).name();
    if (!Names.isCapitalized(name) && isBehindUnseen(uses)) {
      return lookUp(Member.Kind.FIELD, uses);
    }
    UnresolvedName type = lookUp(Member.Kind.TYPE, uses);
    if (!type.fitting.isEmpty() || type.doubt().isCertain()) {
      return type;
    }
    UnresolvedName field = lookUp(Member.Kind.FIELD, uses);
    boolean looksLikeType =
        Names.isCapitalized(name) && !(Names.isConstantCase(name) && isBehindUnseen(uses));
    // A field would obscure a class that is yet to be generated, so other files must import it.
    boolean isField =
        field.fitting.isEmpty()
            ? !looksLikeType && (isBehindUnseen(uses) || !type.doubt().isLikely())
            : !type.doubt().isLikely()
                || !judge.nearby().importedInModule(scope.file, name).isEmpty();
    return isField ? field : type;
  }

  /** One use that nothing out of view can explain is enough for a name to need its import. */
  private boolean isBehindUnseen(List<NameUse> uses) {
    return uses.stream().allMatch(bindings.unseen::containsKey);
  }

  private UnresolvedName lookUp(Member.Kind kind, List<NameUse> uses) {
    String name = uses.get(0).name();
    if (kind == Member.Kind.FIELD && bindings.obscurable.contains(name)) {
      Doubt doubt =
          Doubt.certainly("the type or package of this name, which a field would obscure");
      return UnresolvedName.explained(kind, uses, doubt);
    }
    List<Import> clashing =
        kind == Member.Kind.TYPE ? bindings.clashes.getOrDefault(name, List.of()) : List.of();
    UnresolvedName result = judge.find(kind, uses, clashing, this::placesAround);
    // javac overlooks some clashes, so only the type check can tell that an import is needed.
    return !clashing.isEmpty() && result.isMissing() ? result.suspecting(result.fitting) : result;
  }

  /** A label in a switch on something that may or may not be an enum. */
  private static boolean isOpenLabel(NameUse use) {
    return use.role() == NameUse.Role.CASE_LABEL && !use.demands(Demand.Kind.CONSTANT_LABEL);
  }

  /** Leaves it to the type check whether the labels are constants that need importing. */
  private void addLabels(List<NameUse> uses, Lack lack) {
    String name = uses.get(0).name();
    if (uses.stream().allMatch(UnresolvedNames::isOpenLabel)
        && !isBehindUnseen(uses)
        && (lack != Lack.NOTHING || isImportedConstant(name))) {
      addOptional(lookUp(Member.Kind.FIELD, uses), owner -> !isEnumConstant(owner, name));
    }
  }

  private boolean isEnumConstant(TypeInfo owner, String name) {
    return scope.staticsOf(owner, Member.Kind.FIELD, name).found().get(0).member().is(Flags.ENUM);
  }

  private boolean isImportedConstant(String name) {
    return scope.parentsOf(judge.nearby().importedInModule(scope.file, name)).stream()
        .anyMatch(owner -> !owner.is(Flags.ENUM));
  }

  /**
   * Once {@code import shop.Record;} is deleted, the name still resolves, to {@code java.lang}. The
   * import comes back only if the type check shows that the file is wrong without it.
   */
  private void addSuspect(NameUse suspect, Lack lack) {
    List<NameUse> uses = new ArrayList<>(bindings.uses.names());
    uses.removeIf(
        use ->
            !use.name().equals(suspect.name())
                || (use.role() != NameUse.Role.TYPE && use.role() != NameUse.Role.QUALIFIER));
    TypeInfo present = Objects.requireNonNull(bindings.implicit.get(suspect));
    if (lack != Lack.NOTHING
        || fit.misfit(present, UnresolvedName.demandsOf(uses)) != null
        || hasLikelyRival(suspect.name(), present, false)) {
      addOptional(lookUp(Member.Kind.TYPE, uses), type -> !type.equals(present));
    }
  }

  /**
   * Adds a name that may be right as it is, if any candidate's type passes a test. The type check
   * decides, so a candidate that it cannot see does not count.
   */
  private void addOptional(UnresolvedName name, Predicate<TypeInfo> test) {
    List<Candidate> passing =
        name.fitting.stream().filter(it -> it.type() != null && test.test(it.type())).toList();
    if (name.isResolvable() && !passing.isEmpty()) {
      add(name.suspecting(passing));
    }
  }
}
