package dev.javaimports.edit.imports;

import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Lines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Sorts the pieces of an import block. Each comment moves with the import below it. */
record ImportSorter(Layout layout, String lineBreak) {
  /**
   * Pieces that move together.
   *
   * @param rank negative for what must stay first, positive for what must stay last
   */
  private record Entry(List<Piece> pieces, List<Import> imports, int rank) {}

  /** Imports between an off and an on comment move as one, unless all is in order as it stands. */
  List<Piece> sort(List<Piece> pieces) {
    List<Piece> sorted = sort(pieces, List.of());
    return textOf(sorted).equals(textOf(pieces)) ? sorted : sort(pieces, MarkedRegions.in(pieces));
  }

  private static String textOf(List<Piece> pieces) {
    StringBuilder text = new StringBuilder();
    pieces.forEach(piece -> text.append(Lines.withLineFeeds(piece.text())));
    return text.toString();
  }

  private List<Piece> sort(List<Piece> pieces, List<MarkedRegions.Region> regions) {
    List<Entry> entries = new ArrayList<>();
    List<Piece> pending = new ArrayList<>();
    Deque<MarkedRegions.Region> ahead = new ArrayDeque<>(regions);
    for (int i = 0; i < pieces.size(); ) {
      Piece piece = pieces.get(i);
      List<Piece> run = List.of(piece.imported() == null ? piece : piece.tidy());
      int rank = 0;
      if (!ahead.isEmpty() && ahead.element().first() == i) {
        MarkedRegions.Region region = ahead.remove();
        run = pieces.subList(i, region.last() + 1);
        rank = Boolean.compare(region.isOpened(), region.isClosed());
      }
      i += run.size();
      List<Import> imports =
          run.stream().flatMap(each -> Stream.ofNullable(each.imported())).toList();
      if (imports.isEmpty()) {
        pending.addAll(run);
      } else {
        pending.removeIf(each -> !each.isComment());
        pending.addAll(run);
        entries.add(new Entry(pending, imports, rank));
        pending = new ArrayList<>();
      }
    }
    entries.sort(
        Comparator.comparingInt(Entry::rank)
            .thenComparing(entry -> entry.imports().get(0), layout));
    return joined(entries, pending);
  }

  private List<Piece> joined(List<Entry> entries, List<Piece> trailing) {
    List<Piece> sorted = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      List<Import> above = i == 0 ? List.of() : entries.get(i - 1).imports();
      if (!above.isEmpty()
          && layout.separates(above.get(above.size() - 1), entries.get(i).imports().get(0))) {
        Piece.nonImport(lineBreak).insert(sorted, sorted.size(), lineBreak);
      }
      entries.get(i).pieces().forEach(piece -> piece.insert(sorted, sorted.size(), lineBreak));
    }
    // Removing an import may have left two blank lines in a row.
    for (Piece piece : trailing) {
      if (!piece.isBlank() || sorted.isEmpty() || !sorted.get(sorted.size() - 1).isBlank()) {
        piece.insert(sorted, sorted.size(), lineBreak);
      }
    }
    return sorted;
  }
}
