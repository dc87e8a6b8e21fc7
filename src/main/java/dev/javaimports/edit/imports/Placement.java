package dev.javaimports.edit.imports;

import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Finds the place of a new import among the pieces of a block, none of which moves. */
final class Placement {
  /** Where to insert, and whether a new blank line goes on either side. */
  record Place(int index, boolean blankAbove, boolean blankBelow) {
    static Place at(int index) {
      return new Place(index, false, false);
    }
  }

  private final List<Piece> pieces;
  private final Import added;

  /** The indexes of the pieces that are imports. */
  private final List<Integer> imports = new ArrayList<>();

  private Placement(List<Piece> pieces, Import added) {
    this.pieces = pieces;
    this.added = added;
    for (int i = 0; i < pieces.size(); i++) {
      if (pieces.get(i).imported() != null) {
        imports.add(i);
      }
    }
  }

  /** The layout is asked for only if the import's own package does not settle its place. */
  static Place of(Import added, List<Piece> pieces, Supplier<Layout> layout) {
    Placement placement = new Placement(pieces, added);
    Place place = placement.inOwnPackage().orElseGet(() -> placement.by(layout.get()));
    return placement.outsideMarkedRegions(place);
  }

  /**
   * {@code import java.util.Map;} goes between {@code java.util.List} and {@code java.util.Set} in
   * every order of names, so no layout has to be learned.
   */
  private Optional<Place> inOwnPackage() {
    // Nested types and subpackages may sort between the imports of the same package.
    List<Integer> relatives = new ArrayList<>();
    boolean hasSibling = false;
    for (int index : imports) {
      Import other = importAt(index);
      if (other.isStatic() == added.isStatic() && Names.isWithin(other.name(), added.container())) {
        relatives.add(index);
        hasSibling |= other.container().equals(added.container());
      }
    }
    if (!hasSibling) {
      return Optional.empty();
    }
    Set<Integer> places = new HashSet<>();
    for (NameOrder order : NameOrder.values()) {
      places.add(among(relatives, order));
    }
    boolean isOneGroup =
        blankLines(relatives.get(0), relatives.get(relatives.size() - 1)).isEmpty();
    return places.size() == 1 && isOneGroup
        ? Optional.of(Place.at(places.iterator().next()))
        : Optional.empty();
  }

  private Place by(Layout layout) {
    List<Integer> relatives = nearestRelatives(layout);
    if (!relatives.isEmpty()) {
      return Place.at(among(relatives, layout.nameOrder()));
    }
    if (imports.isEmpty()) {
      return Place.at(0);
    }
    int rank = rankAmong(imports, layout);
    if (rank == 0) {
      int first = imports.get(0);
      return new Place(startOfComments(first), false, layout.separates(added, importAt(first)));
    }
    int above = imports.get(rank - 1);
    boolean isApartAbove = layout.separates(importAt(above), added);
    if (rank == imports.size()) {
      return new Place(above + 1, isApartAbove, false);
    }
    int below = imports.get(rank);
    List<Integer> blanks = blankLines(above, below);
    // Two imports that stand together are never parted.
    if (!isApartAbove || blanks.isEmpty()) {
      return Place.at(above + 1);
    }
    if (!layout.separates(added, importAt(below))) {
      return Place.at(startOfComments(below));
    }
    return blanks.size() > 1 ? Place.at(blanks.get(0) + 1) : new Place(above + 1, true, false);
  }

  /**
   * The imports in the same slot that share the most leading segments with the new one. {@code
   * import org.junit.Test;} joins {@code org.junit.rules.Timeout} rather than {@code
   * org.slf4j.Logger}.
   */
  private List<Integer> nearestRelatives(Layout layout) {
    List<Integer> relatives = new ArrayList<>();
    int most = 1;
    for (int index : imports) {
      boolean sharesSlot = layout.slot(importAt(index)) == layout.slot(added);
      int shared = sharesSlot ? Names.sharedSegments(importAt(index).name(), added.name()) : 0;
      if (shared > most) {
        relatives.clear();
        most = shared;
      }
      if (shared == most) {
        relatives.add(index);
      }
    }
    return relatives;
  }

  /** The index of a place next to one of the relatives. */
  private int among(List<Integer> relatives, Comparator<Import> order) {
    int rank = rankAmong(relatives, order);
    return rank == 0 ? startOfComments(relatives.get(0)) : relatives.get(rank - 1) + 1;
  }

  /** How many of some imports go above the new one, so that the fewest are on its wrong side. */
  private int rankAmong(List<Integer> indexes, Comparator<Import> order) {
    int best = 0;
    int bestBalance = 0;
    int balance = 0;
    for (int i = 0; i < indexes.size(); i++) {
      balance += order.compare(importAt(indexes.get(i)), added) < 0 ? 1 : -1;
      if (balance >= bestBalance) {
        best = i + 1;
        bestBalance = balance;
      }
    }
    return best;
  }

  private Place outsideMarkedRegions(Place place) {
    for (MarkedRegions.Region region : MarkedRegions.in(pieces)) {
      boolean isInside =
          (place.index() > region.first() || !region.isOpened()) && place.index() <= region.last();
      if (isInside && region.isClosed()) {
        return new Place(region.last() + 1, place.blankAbove(), false);
      }
      if (isInside) {
        return Place.at(region.first());
      }
    }
    return place;
  }

  private List<Integer> blankLines(int from, int to) {
    return IntStream.range(from, to).filter(index -> pieces.get(index).isBlank()).boxed().toList();
  }

  private int startOfComments(int index) {
    int start = index;
    while (start > 0 && pieces.get(start - 1).isComment()) {
      start--;
    }
    return start;
  }

  private Import importAt(int index) {
    return Objects.requireNonNull(pieces.get(index).imported());
  }
}
