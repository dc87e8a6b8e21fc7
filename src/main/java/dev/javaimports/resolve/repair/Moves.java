package dev.javaimports.resolve.repair;

import dev.javaimports.index.Origin;
import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.project.Options;
import dev.javaimports.project.support.Memo;
import dev.javaimports.resolve.candidates.Fit;
import dev.javaimports.resolve.scope.Members;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.resolve.unseen.UnseenCode;
import dev.javaimports.resolve.usage.NearbyImports;
import dev.javaimports.resolve.usage.PackageKinds;
import dev.javaimports.source.Demand;
import dev.javaimports.source.Flags;
import dev.javaimports.source.Import;
import dev.javaimports.source.ImportStatement;
import dev.javaimports.source.Member;
import dev.javaimports.source.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds where stale names have moved. Each is decided once, from the old name and from all the
 * files of the module that import it, so that every file follows the same move.
 */
public final class Moves {
  /** The weights are points. Likeness to the old name is the strongest evidence. */
  private static final int LIKENESS = 100;

  private static final int SIBLINGS_THERE = 40;

  /**
   * The name of a static member's class counts for little, as its library and its other members say
   * more.
   */
  private static final int LIKE_CLASS_NAME = 10;

  private static final int NAMES_SUPPLIED = 60;
  private static final int MISFITS = -60;
  private static final int SHADED = -60;

  /** A class that the project already imports under its own name is hardly the one that moved. */
  private static final int ESTABLISHED = -25;

  private static final int IN_PROJECT = 10;
  private static final int DEPRECATED = -5;
  private static final int TRANSITIVE = -3;

  private static final double CREDIBLE_LIKENESS = 0.6;

  /** Reads the imports as they are written, so that no move rests on another. */
  private final SymbolTable symbols;

  private final SymbolIndex index;
  private final NearbyImports nearby;
  private final UnseenCode unseen;
  private final Options options;
  private final Importers importers;
  private final Memo<Import, Destination> destinations = new Memo<>();
  private final Map<String, Map<String, Double>> siblingShares = new ConcurrentHashMap<>();
  private final Map<String, Boolean> movedWhole = new ConcurrentHashMap<>();

  public Moves(SymbolTable symbols, NearbyImports nearby, UnseenCode unseen, Options options) {
    this.symbols = symbols;
    this.index = symbols.index;
    this.nearby = nearby;
    this.unseen = unseen;
    this.options = options;
    this.importers = new Importers(symbols);
  }

  /** A file's imports as they will be. */
  public List<Import> repairedImportsOf(SourceFile file) {
    return file.facts().header().imports().stream().map(it -> repaired(it, file)).toList();
  }

  Import repaired(ImportStatement statement, SourceFile file) {
    Import imported = statement.imported();
    String newName = statement.isPinned() ? null : of(imported, file).newName();
    return newName == null ? imported : new Import(imported.kind(), newName);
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

  /** Whether the methods of a class may have other contracts than those of the old one had. */
  boolean isOtherApi(String oldClass, String newClass) {
    return !Names.last(oldClass).equals(Names.last(newClass))
        || !(PackageLikeness.isRelated(Names.parent(oldClass), Names.parent(newClass))
            || symbols.findQualified(newClass) instanceof SourceType);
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
    SortedMap<String, Double> points = new TreeMap<>();
    for (TypeInfo type : importableTypes(Names.last(name))) {
      long misfits = users.stream().filter(user -> !fits(type, user)).count();
      if ((users.isEmpty() ? type.is(Flags.PUBLIC) : misfits < users.size())
          && !isMereNamesake(type, name)) {
        points.put(
            type.qualifiedName(),
            pointsOf(type, outer, Names.parent(type.qualifiedName()), file)
                + MISFITS * misfits / (double) Math.max(1, users.size()));
      }
    }
    return Destination.bestOf(points);
  }

  /**
   * Whether a class of an unrelated package has only the name in its favour: it has none of the
   * static members in use, or no more of them than a class that is still in the old library.
   */
  private boolean isMereNamesake(TypeInfo type, String old) {
    if (PackageLikeness.isRelated(Names.parent(old), Names.parent(type.qualifiedName()))) {
      return false;
    }
    Set<String> asked = importers.membersAskedOf(old);
    long offered = asked.stream().filter(member -> mayHave(type, member)).count();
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
    String member = imported.simpleName();
    Destination owner = ofTypeNamed(imported.container(), file);
    String ownerName = owner.isStale() ? owner.newName() : imported.container();
    TypeInfo type = ownerName == null ? null : symbols.findQualified(ownerName);
    TypeInfo keeper = type != null && mayHave(type, member) ? type : null;
    boolean followsClass =
        owner.isStale()
            ? keeper != null && hasMovedWhole(imported.container(), keeper)
            : keeper != null || type == null;
    if (followsClass) {
      return owner.plus("." + member);
    }

    SortedMap<String, Double> points = new TreeMap<>();
    if (keeper != null) {
      points.put(ownerName + "." + member, pointsOfOwner(keeper, imported.container(), file));
    }
    for (TypeInfo other : index.ownersOfStatic(member)) {
      String name = other.qualifiedName() + "." + member;
      boolean isRelated =
          Names.sharedSegments(other.packageName(), imported.name()) > 1
              || (ownerName != null && Names.sharedSegments(other.packageName(), ownerName) > 1)
              || index.originOf(other) == Origin.MODULE
              || Names.last(other.qualifiedName()).equals(Names.last(imported.container()));
      if (isRelated
          && !options.deny().matches(name)
          && importers.of(imported).stream().allMatch(user -> canImport(other, member, user))) {
        points.put(name, pointsOfOwner(other, imported.container(), file));
      }
    }
    return Destination.bestOf(points);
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
                    .allMatch(imported -> mayHave(moved, imported.simpleName())));
  }

  boolean mayHave(TypeInfo owner, String member) {
    return Stream.of(Member.Kind.FIELD, Member.Kind.METHOD, Member.Kind.TYPE)
        .map(kind -> symbols.hierarchy.members(owner, kind, member))
        .anyMatch(Members::mayExist);
  }

  private boolean canImport(TypeInfo owner, String member, SourceFile user) {
    return new Fit(symbols.scopeOf(user)).obstacleTo(owner) == null
        && owner.membersNamed(member).stream()
            .anyMatch(
                each ->
                    new Members.Found(owner, each, null)
                        .isImportableFrom(user.facts().packageName()));
  }

  /** A wildcard that leads nowhere was on a package, or on a class with member types. */
  private Destination ofWildcard(Import wildcard, SourceFile file) {
    String old = wildcard.name();
    if (index.hasPackage(old) || symbols.findQualified(old) != null) {
      return Destination.UNMOVED;
    }
    List<SourceFile> users = importers.of(wildcard);
    Set<String> lacked =
        importers.namesAwaitedFrom(wildcard, users.isEmpty() ? List.of(file) : users);
    lacked.removeIf(name -> !Names.isCapitalized(name) && importableTypes(name).isEmpty());
    if (mayHaveBeenType(old)) {
      Destination owner = ofTypeNamed(old, file);
      String moved = owner.newName();
      TypeInfo type = moved == null ? null : symbols.findQualified(moved);
      if (!owner.isStale()
          || lacked.isEmpty()
          || (type != null && lacked.stream().anyMatch(name -> mayHave(type, name)))) {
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
    SortedMap<String, Double> points = new TreeMap<>();
    for (String name : lacked) {
      for (TypeInfo type : importableTypes(name)) {
        if (type.enclosing() == null && type.is(Flags.PUBLIC)) {
          points.computeIfAbsent(type.packageName(), home -> pointsOf(type, old, home, file));
          points.merge(type.packageName(), NAMES_SUPPLIED / (double) lacked.size(), Double::sum);
        }
      }
    }
    return Destination.bestOf(points);
  }

  private List<TypeInfo> importableTypes(String simpleName) {
    List<TypeInfo> types = new ArrayList<>(index.typesNamed(simpleName));
    types.addAll(symbols.generated.typesNamed(simpleName));
    types.removeIf(
        type ->
            type.packageName().isEmpty()
                || !index.canRead(type)
                || options.deny().matches(type.qualifiedName()));
    return types;
  }

  private boolean fits(TypeInfo type, SourceFile user) {
    Fit fit = new Fit(symbols.scopeOf(user));
    List<Demand> demands = importers.demandsOn(Names.last(type.qualifiedName()), user);
    return fit.obstacleTo(type) == null && fit.misfit(type, demands) == null;
  }

  /** The points for a move of a static member from one class to another. */
  private double pointsOfOwner(TypeInfo owner, String from, SourceFile file) {
    String to = owner.qualifiedName();
    return pointsOfPlace(owner, Names.parent(from), Names.parent(to), file)
        + LIKE_CLASS_NAME * PackageLikeness.of(Names.last(from), Names.last(to))
        + SIBLINGS_THERE * shareOfSiblingsIn(from, to);
  }

  /** The points for a move from one package or class to another, which holds {@code type}. */
  private double pointsOf(TypeInfo type, String from, String to, SourceFile file) {
    return pointsOfPlace(type, from, to, file) + SIBLINGS_THERE * shareOfSiblingsIn(from, to);
  }

  private double pointsOfPlace(TypeInfo type, String from, String to, SourceFile file) {
    double points =
        LIKENESS * (PackageLikeness.of(from, to) + options.prefer().rank(type.qualifiedName()));
    points += PackageKinds.isInternal(to) && !PackageKinds.isInternal(from) ? SHADED : 0;
    points += type.is(Flags.DEPRECATED) ? DEPRECATED : 0;
    points += index.originOf(type) == Origin.TRANSITIVE ? TRANSITIVE : 0;
    if (type instanceof SourceType) {
      boolean isEstablished =
          nearby
              .votes(file, NearbyImports.Distance.PROJECT, Names.last(type.qualifiedName()))
              .containsKey(type.qualifiedName());
      points += isEstablished ? ESTABLISHED : IN_PROJECT;
    }
    return points;
  }

  /** Names move together: of those that have left one package or class, how many has another? */
  private double shareOfSiblingsIn(String from, String to) {
    return siblingShares.computeIfAbsent(from, this::findSiblingShares).getOrDefault(to, 0.0);
  }

  private Map<String, Double> findSiblingShares(String from) {
    TypeInfo owner = symbols.findQualified(from);
    List<Import> gone = new ArrayList<>(importers.singlesFrom(from));
    gone.removeIf(
        it -> owner != null ? mayHave(owner, it.simpleName()) : index.find(it.name()) != null);
    Map<String, Double> shares = new HashMap<>();
    for (Import sibling : gone) {
      Stream<String> homes =
          sibling.isStatic()
              ? index.ownersOfStatic(sibling.simpleName()).stream().map(TypeInfo::qualifiedName)
              : importableTypes(sibling.simpleName()).stream()
                  .map(type -> Names.parent(type.qualifiedName()));
      homes.forEach(home -> shares.merge(home, 1.0 / gone.size(), Double::sum));
    }
    return shares;
  }

  boolean mayBeUnseen(String packageName, String name, SourceFile file) {
    return unseen.in(symbols.scopeOf(file)).aboutImported(packageName, name).stopsRewrite();
  }
}
