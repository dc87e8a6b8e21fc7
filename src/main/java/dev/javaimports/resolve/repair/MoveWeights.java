package dev.javaimports.resolve.repair;

import dev.javaimports.index.Origin;
import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.options.NamePatterns;
import dev.javaimports.options.Option;
import dev.javaimports.resolve.repair.Destination.Weight;
import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.resolve.scope.PackageLikeness;
import dev.javaimports.resolve.unseen.NearbyImports;
import dev.javaimports.resolve.unseen.NearbyImports.Distance;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Memo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Weighs the places that a stale name may have moved to, in points. Any thread may ask. */
record MoveWeights(
    Moves moves, NearbyImports nearby, Memo<String, Map<String, Double>> siblingShares) {
  static final int NAMES_SUPPLIED = 60;
  static final int MISFITS = -60;

  private static final int LIKENESS = 100;

  /** This is more than any likeness can make up for. */
  private static final int HABIT = 100;

  private static final int SIBLINGS_THERE = 40;

  /** A static member's library and fellow members say more than the name of its class does. */
  private static final int LIKE_CLASS_NAME = 10;

  private static final int SHADED = -60;

  /** A class that the project already imports under its own name is hardly the one that moved. */
  private static final int ESTABLISHED = -25;

  private static final int IN_PROJECT = 10;
  private static final int DEPRECATED = -5;
  private static final int TRANSITIVE = -3;

  /**
   * The best of the weighed places. A library's name that the project already imports beats one
   * that is only spelt more like the old name, and the user is told of both.
   */
  Destination choose(
      String old,
      SortedMap<String, Double> points,
      SortedMap<String, String> rejected,
      SourceFile file) {
    NamePatterns prefer = moves.options.get(Option.PREFER);
    SortedMap<String, Weight> weights = new TreeMap<>();
    points.forEach((name, sum) -> weights.put(name, new Weight(prefer.rank(name), sum)));
    Destination mostAlike = Destination.bestOf(weights, rejected);
    String name = mostAlike.newName();
    if (name == null || points.size() == 1 || prefer.matches(name) || isSuccessor(name, old)) {
      return mostAlike;
    }
    for (String other : nearby.imported(file, Distance.PROJECT, Names.last(old))) {
      if (other.equals(name) || moves.symbols.index.isOfJar(classOf(other))) {
        weights.computeIfPresent(other, (key, weight) -> weight.plus(HABIT));
      }
    }
    return Destination.bestOf(weights, rejected).withRival(name);
  }

  private @Nullable TypeInfo classOf(String name) {
    TypeInfo type = moves.symbols.findQualified(name);
    return type != null ? type : moves.symbols.findQualified(Names.parent(name));
  }

  /**
   * Whether more than spelling links two names: the new one is the project's own or from the same
   * makers, or the same renaming, such as {@code javax} to {@code jakarta}, also mends another
   * import.
   */
  private boolean isSuccessor(String name, String old) {
    if (classOf(name) instanceof SourceType
        || PackageKinds.organizationOf(name).equals(PackageKinds.organizationOf(old))) {
      return true;
    }
    String from = old;
    String to = name;
    while (from.contains(".") && to.contains(".") && Names.last(from).equals(Names.last(to))) {
      from = Names.parent(from);
      to = Names.parent(to);
    }
    for (Import other : moves.importers.all()) {
      String moved =
          Names.isWithin(other.name(), from) ? to + other.name().substring(from.length()) : "";
      if (!moved.isEmpty()
          && !Names.presumedPackage(other.name()).equals(Names.presumedPackage(old))
          && !moves.symbols.existsOrIsPackage(other.name())
          && moves.symbols.existsOrIsPackage(moved)) {
        return true;
      }
    }
    return false;
  }

  /** The points for a move of a static member from one class to another. */
  double ofOwner(TypeInfo owner, String from, SourceFile file) {
    String to = owner.qualifiedName();
    return ofPlace(owner, Names.parent(from), Names.parent(to), file)
        + LIKE_CLASS_NAME * PackageLikeness.of(Names.last(from), Names.last(to))
        + SIBLINGS_THERE * shareOfSiblingsIn(from, to);
  }

  /** The points for a move from a package or class to the one that holds {@code type}. */
  double ofType(TypeInfo type, String from, SourceFile file) {
    String to = Names.parent(type.qualifiedName());
    return ofPlace(type, from, to, file) + SIBLINGS_THERE * shareOfSiblingsIn(from, to);
  }

  private double ofPlace(TypeInfo type, String from, String to, SourceFile file) {
    double points = LIKENESS * PackageLikeness.of(from, to);
    points += PackageKinds.isInternal(to) && !PackageKinds.isInternal(from) ? SHADED : 0;
    points += type.is(Flags.DEPRECATED) ? DEPRECATED : 0;
    points += moves.symbols.index.originOf(type) == Origin.TRANSITIVE ? TRANSITIVE : 0;
    if (type instanceof SourceType) {
      String name = type.qualifiedName();
      boolean isEstablished =
          nearby.imported(file, Distance.PROJECT, Names.last(name)).contains(name);
      points += isEstablished ? ESTABLISHED : IN_PROJECT;
    }
    return points;
  }

  /** Names move together, so this is the share of those gone from one place that another has. */
  private double shareOfSiblingsIn(String from, String to) {
    return siblingShares.get(from, this::findSiblingShares).getOrDefault(to, 0.0);
  }

  private Map<String, Double> findSiblingShares(String from) {
    List<Import> gone = new ArrayList<>(moves.importers.singlesFrom(from));
    gone.removeIf(it -> moves.symbols.exists(it.name()));
    Map<String, Double> shares = new HashMap<>();
    for (Import sibling : gone) {
      Stream<String> homes =
          sibling.isStatic()
              ? moves.symbols.index.ownersOfStatic(sibling.simpleName()).stream()
                  .map(TypeInfo::qualifiedName)
              : moves.importableTypes(sibling.simpleName()).stream()
                  .map(type -> Names.parent(type.qualifiedName()));
      homes.forEach(home -> shares.merge(home, 1.0 / gone.size(), Double::sum));
    }
    return shares;
  }
}
