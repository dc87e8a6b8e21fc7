package dev.javaimports.resolve.repair;

import dev.javaimports.index.Origin;
import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceLibrary;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.resolve.candidates.Fit;
import dev.javaimports.resolve.repair.Destination.Weight;
import dev.javaimports.resolve.scope.PackageLikeness;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.resolve.unseen.NearbyImports;
import dev.javaimports.resolve.unseen.UnseenCode;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Memo;
import dev.javaimports.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds where stale names have moved. Each is decided once, from the old name and from all the
 * files of the module that import it, so that every file follows the same move. Another module,
 * with another class path, may decide otherwise.
 */
final class Moves {
  private static final double CREDIBLE_LIKENESS = 0.6;

  /** Reads the imports as they are written, so that no move rests on another. */
  final SymbolTable symbols;

  private final SymbolIndex index;
  private final MoveWeights weights;
  private final UnseenCode unseen;
  final Options options;
  final Importers importers;
  private final Memo<Import, Destination> destinations = new Memo<>();

  private final Memo<Import, List<String>> renames = new Memo<>();
  private final Map<String, Boolean> movedWhole = new ConcurrentHashMap<>();

  Moves(SymbolTable symbols, NearbyImports nearby, UnseenCode unseen, Options options) {
    this.symbols = symbols;
    this.index = symbols.index;
    this.unseen = unseen;
    this.options = options;
    this.importers = new Importers(symbols);
    this.weights = new MoveWeights(this, nearby, new Memo<>());
  }

  /** A file's imports as they will be. */
  List<Import> repairedImportsOf(SourceFile file) {
    List<Import> imports = new ArrayList<>();
    for (ImportStatement statement : file.facts().header().imports()) {
      Import old = statement.imported();
      String newName = statement.isPinned() ? null : of(old, file).newName();
      imports.add(newName == null ? old : new Import(old.kind(), newName));
    }
    return imports;
  }

  /** Where an import's target is now. The {@code file} may be any that has the import. */
  Destination of(Import imported, SourceFile file) {
    return destinations.get(
        imported,
        key ->
            switch (imported.kind()) {
              case TYPE -> ofType(imported.name(), file);
              case STATIC -> ofMember(imported, file);
              case STATIC_WILDCARD -> ofTypeNamed(imported.name(), file);
              case TYPE_WILDCARD -> ofWildcard(imported, file);
              case MODULE -> Destination.UNMOVED;
            });
  }

  Destination ofTypeNamed(String name, SourceFile file) {
    return of(new Import(Import.Kind.TYPE, name), file);
  }

  /** Whether a move has more behind it than the simple name: an import, or a like package. */
  boolean isCredible(String old, String moved) {
    return !importers.ofType(old).isEmpty() || isInLikePackage(old, moved);
  }

  private static boolean isInLikePackage(String old, String moved) {
    return PackageLikeness.of(Names.parent(old), Names.parent(moved)) >= CREDIBLE_LIKENESS;
  }

  /**
   * Whether a name that is no type in view was once a class, and not a package. A capital letter
   * suggests so, and so does an import of it or a namesake in a like package.
   */
  boolean mayHaveBeenType(String name) {
    return name.contains(".")
        && !index.hasPackage(name)
        && (Names.isCapitalized(Names.last(name))
            || !importers.ofType(name).isEmpty()
            || importableTypes(Names.last(name)).stream()
                .anyMatch(type -> isInLikePackage(name, type.qualifiedName())));
  }

  private Destination ofType(String name, SourceFile file) {
    if (symbols.findQualified(name) != null) {
      return Destination.UNMOVED;
    }
    String outer = Names.parent(name);
    TypeInfo owner = symbols.findQualified(outer);
    if (owner != null
        && symbols.hierarchy.members(owner, Member.Kind.TYPE, Names.last(name)).mayExist()) {
      return Destination.UNMOVED;
    }
    if (owner == null && mayBeUnseen(outer, Names.last(name), file)) {
      return Destination.UNMOVED;
    }
    if (owner == null && mayHaveBeenType(outer)) {
      Destination inner = ofTypeNamed(outer, file).plus("." + Names.last(name));
      if (!inner.isStale()
          || (inner.newName() != null && symbols.findQualified(inner.newName()) != null)) {
        return inner;
      }
    }
    List<SourceFile> users = importers.ofType(name);
    List<TypeInfo> types = importableTypes(Names.last(name));
    SortedMap<String, Double> points = new TreeMap<>();
    SortedMap<String, String> rejected = new TreeMap<>();
    index.typesNamed(Names.last(name)).stream()
        .filter(type -> !types.contains(type))
        .forEach(type -> rejected.put(type.qualifiedName(), "cannot be imported here"));
    for (TypeInfo type : types) {
      String objection = objectionTo(type, name, types.size() == 1);
      if (objection != null) {
        rejected.put(type.qualifiedName(), objection);
        continue;
      }
      long misfits =
          users.stream()
              .filter(user -> importers.misfit(type, Names.last(name), user) != null)
              .count();
      points.put(
          type.qualifiedName(),
          weights.ofType(type, outer, file)
              + MoveWeights.MISFITS * misfits / (double) Math.max(1, users.size()));
    }
    return weights.choose(name, points, rejected, file);
  }

  /** Why a class is not the one that an old name has become, or null if it may be. */
  private @Nullable String objectionTo(TypeInfo type, String old, boolean isOnlyOne) {
    List<SourceFile> users = importers.ofType(old);
    if (users.isEmpty()
        ? !type.is(Flags.PUBLIC)
        : users.stream().noneMatch(user -> type.isImportableFrom(user.packageName()))) {
      return "is not accessible";
    } else if (options.get(Option.PREFER).matches(type.qualifiedName())) {
      return null;
    } else if (isMereNamesake(type, old)) {
      return "is a namesake in another library";
    }
    String name = Names.last(old);
    if (users.isEmpty()
        || users.stream().anyMatch(user -> importers.misfit(type, name, user) == null)) {
      return null;
    }
    // A class may change its members as it moves. An unrelated one must at least have their names.
    boolean isRelated =
        type instanceof SourceType
            || PackageLikeness.isRelated(Names.parent(old), Names.parent(type.qualifiedName()));
    boolean hasChanged =
        (isOnlyOne || isInLikePackage(old, type.qualifiedName()))
            && users.stream()
                .allMatch(
                    user ->
                        importers.differsOnlyInMembers(
                            type, name, user, /* needsNames= */ !isRelated));
    return hasChanged ? null : importers.misfit(type, name, users.get(0));
  }

  /**
   * Whether an unrelated class has only its name in its favour, as Hamcrest's {@code Matchers} has
   * for Mockito's: it has none of the static members in use, or no more than a class of the old
   * library.
   */
  private boolean isMereNamesake(TypeInfo type, String old) {
    if (PackageLikeness.isRelated(Names.parent(old), Names.parent(type.qualifiedName()))) {
      return false;
    }
    Set<String> asked = importers.membersAskedOf(old);
    long offered = asked.stream().filter(member -> symbols.hierarchy.mayHave(type, member)).count();
    Map<TypeInfo, Long> offeredInOldLibrary =
        asked.stream()
            .flatMap(member -> index.ownersOfStatic(member).stream())
            .filter(it -> !(it instanceof SourceType))
            .filter(it -> Names.isWithin(it.packageName(), Names.parent(old)))
            .collect(Collectors.groupingBy(it -> it, Collectors.counting()));
    return (offered == 0 && !asked.isEmpty() && !(type instanceof SourceType))
        || offeredInOldLibrary.values().stream().anyMatch(count -> count >= offered);
  }

  /** A static member moves with its class, or else to another. */
  private Destination ofMember(Import imported, SourceFile file) {
    return symbols.exists(symbols.newNameOf(imported.name()))
        ? Destination.UNMOVED
        : ofMember(imported, importers.of(imported), other -> true, file);
  }

  /**
   * Where a constant is now that the code reaches through its class. Its name alone is weak
   * evidence, so a tie or an enum's lost constant moves nothing.
   */
  Destination ofConstant(String className, String constant, SourceFile file) {
    Destination owner = ofTypeNamed(className, file);
    TypeInfo type = symbols.findQualified(Objects.requireNonNullElse(owner.newName(), className));
    if (type == null
        ? !owner.isStale()
        : type.is(Flags.ENUM) || isGenerated(type) || symbols.hierarchy.mayHave(type, constant)) {
      return Destination.UNMOVED;
    }
    Predicate<TypeInfo> hasConstant =
        other ->
            other.membersNamed(constant).stream()
                .anyMatch(it -> it.kind() == Member.Kind.FIELD && it.is(Flags.FINAL));
    Import asImport = new Import(Import.Kind.STATIC, className + "." + constant);
    Destination found = ofMember(asImport, List.of(file), hasConstant, file);
    return found.rivals().isEmpty() ? found : Destination.UNMOVED;
  }

  /** What a generator last wrote may be outdated, and gain the member in the next build. */
  private boolean isGenerated(TypeInfo type) {
    SourceLibrary home = type instanceof SourceType source ? index.libraryOf(source.file()) : null;
    return type.is(Flags.GENERATED) || (home != null && home.root().generated());
  }

  private Destination ofMember(
      Import imported, List<SourceFile> users, Predicate<TypeInfo> isOfKind, SourceFile file) {
    String member = imported.simpleName();
    Destination owner = ofTypeNamed(imported.container(), file);
    String ownerName = owner.isStale() ? owner.newName() : imported.container();
    TypeInfo type = ownerName == null ? null : symbols.findQualified(ownerName);
    TypeInfo movedOwner = type != null && symbols.hierarchy.mayHave(type, member) ? type : null;
    boolean followsClass =
        owner.isStale()
            ? movedOwner != null && hasMovedWhole(imported.container(), movedOwner)
            : movedOwner != null || type == null;
    if (followsClass) {
      return owner.plus("." + member);
    }
    SortedMap<String, Double> points = new TreeMap<>();
    SortedMap<String, String> rejected = new TreeMap<>();
    if (movedOwner != null) {
      points.put(ownerName + "." + member, weights.ofOwner(movedOwner, imported.container(), file));
    }
    for (TypeInfo other : index.ownersOfStatic(member)) {
      String name = other.qualifiedName() + "." + member;
      boolean isRelated =
          Names.sharedSegments(other.packageName(), imported.name()) > 1
              || (ownerName != null && Names.sharedSegments(other.packageName(), ownerName) > 1)
              || index.originOf(other) == Origin.MODULE
              || Names.last(other.qualifiedName()).equals(Names.last(imported.container()));
      if (!isRelated && !options.get(Option.PREFER).matches(name)) {
        rejected.put(name, "is in an unrelated library");
      } else if (options.bars(name)
          || !isOfKind.test(other)
          || !users.stream().allMatch(user -> canImport(other, member, user))) {
        rejected.put(name, "cannot be used here");
      } else {
        points.put(name, weights.ofOwner(other, imported.container(), file));
      }
    }
    return weights.choose(imported.name(), points, rejected, file);
  }

  /**
   * Whether a class has moved with all the members in use. If not, the new class may be a mere
   * namesake, and each member goes where its own evidence points.
   */
  private boolean hasMovedWhole(String old, TypeInfo moved) {
    return movedWhole.computeIfAbsent(
        old,
        key ->
            isInLikePackage(old, moved.qualifiedName())
                || importers.singlesFrom(old).stream()
                    .allMatch(imported -> symbols.hierarchy.mayHave(moved, imported.simpleName())));
  }

  private boolean canImport(TypeInfo owner, String member, SourceFile user) {
    return new Fit(symbols.scopeOf(user)).obstacleTo(owner) == null
        && owner.membersNamed(member).stream()
            .anyMatch(each -> owner.allows(each.flags(), user.facts().packageName()));
  }

  /** A wildcard that leads nowhere was on a package, or on a class with member types. */
  private Destination ofWildcard(Import wildcard, SourceFile file) {
    String old = wildcard.name();
    if (symbols.hasPackage(old) || symbols.findQualified(old) != null) {
      return Destination.UNMOVED;
    }
    List<SourceFile> users = importers.of(wildcard);
    Set<String> lacked =
        importers.namesNeededFrom(wildcard, users.isEmpty() ? List.of(file) : users);
    if (lacked.stream().anyMatch(name -> !symbols.moves.oldNameIn(old + "." + name).isEmpty())) {
      return Destination.UNMOVED;
    }
    lacked.removeIf(name -> !Names.isCapitalized(name) && importableTypes(name).isEmpty());
    if (mayHaveBeenType(old)) {
      Destination owner = ofTypeNamed(old, file);
      String moved = owner.newName();
      TypeInfo type = moved == null ? null : symbols.findQualified(moved);
      if (!owner.isStale()
          || lacked.isEmpty()
          || (type != null
              && lacked.stream().anyMatch(name -> symbols.hierarchy.mayHave(type, name)))) {
        return owner;
      }
    }
    return ofPackage(old, lacked, file);
  }

  /** A package that is gone has become the one that has the names which its importers now lack. */
  private Destination ofPackage(String old, Set<String> lacked, SourceFile file) {
    if (lacked.isEmpty() || lacked.stream().anyMatch(name -> mayBeUnseen(old, name, file))) {
      return Destination.UNMOVED;
    }
    SortedMap<String, Weight> homes = new TreeMap<>();
    for (String name : lacked) {
      for (TypeInfo type : importableTypes(name)) {
        if (type.enclosing() == null && type.is(Flags.PUBLIC)) {
          String home = type.packageName();
          int preference = options.get(Option.PREFER).rank(type.qualifiedName());
          Weight weight =
              homes.computeIfAbsent(
                  home, key -> new Weight(preference, weights.ofType(type, old, file)));
          homes.put(home, weight.plus(MoveWeights.NAMES_SUPPLIED / (double) lacked.size()));
        }
      }
    }
    return Destination.bestOf(homes, Map.of());
  }

  List<TypeInfo> importableTypes(String simpleName) {
    List<TypeInfo> types = new ArrayList<>(index.typesNamed(simpleName));
    types.addAll(symbols.generated.typesNamed(simpleName));
    types.removeIf(
        type ->
            type.packageName().isEmpty()
                || !index.canRead(type)
                || options.bars(type.qualifiedName()));
    return types;
  }

  /** What to do about a name that has no destination. */
  String adviceOn(Import lost, Destination destination) {
    String suggestion =
        String.join(" or ", renames.get(lost, new Renames(symbols, importers)::movesFor));
    List<String> rejected = new ArrayList<>();
    destination.rejected().forEach((name, why) -> rejected.add(name + " " + why));
    String reasons = Words.list(rejected);
    boolean isType = lost.kind() != Import.Kind.STATIC && !reasons.isEmpty();
    return lost.target()
        + " does not exist, and "
        + (isType ? reasons : "nothing that fits has its name")
        + (!suggestion.isEmpty()
            ? " (if it was renamed, try the move " + suggestion + ")"
            : isType
                ? " (add the dependency that has it, or name its successor in <prefer>)"
                : " (add the dependency that has it)");
  }

  boolean mayBeUnseen(String packageName, String name, SourceFile file) {
    return unseen.in(symbols.scopeOf(file)).aboutImported(packageName, name).isPossible();
  }
}
