package dev.javaimports.edit.imports;

import dev.javaimports.plan.Plan;
import dev.javaimports.plan.Replacement;
import dev.javaimports.source.facts.Comments;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Lines;
import dev.javaimports.source.facts.OffRegions;
import dev.javaimports.source.facts.ScriptHeader;
import dev.javaimports.source.facts.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Adds, removes and sorts imports. Lines that it has no reason to touch keep every byte. */
public final class ImportBlock {
  /** Beyond this many new imports, a search of the whole block for each would take too long. */
  private static final int MOST_PLACED_BY_WHOLE_BLOCK = 400;

  private final String text;
  private final Span span;
  private final List<Piece> pieces;
  private final String lineBreak;
  private final boolean hadImports;

  public ImportBlock(String text, Header header) {
    ImportRegion region = new ImportRegion(text, header);
    this.text = text;
    this.span = region.span;
    this.pieces = region.pieces;
    this.hadImports = !header.imports().isEmpty();
    int firstEnd = hadImports ? header.imports().get(0).span().end() : header.packageEnd();
    this.lineBreak = Lines.breakAt(text, firstEnd);
  }

  /** Puts each new import among its nearest relatives, or else where the layout wants it. */
  public void addAll(List<Import> added, Supplier<Layout> layout) {
    if (added.size() <= MOST_PLACED_BY_WHOLE_BLOCK) {
      added.forEach(imported -> addFrom(0, imported, layout));
    } else {
      addInOnePass(added, layout.get());
    }
  }

  /** Places each new import between the import that sorts before it and the next one. */
  private void addInOnePass(List<Import> added, Layout layout) {
    List<Piece> old = List.copyOf(pieces);
    BitSet isBoundary = new BitSet();
    for (int i = 0; i < old.size(); i++) {
      isBoundary.set(i, old.get(i).imported() != null);
    }
    MarkedRegions.in(old).forEach(region -> isBoundary.clear(region.first(), region.last() + 1));
    NavigableMap<Import, Integer> indexes = new TreeMap<>(layout);
    isBoundary.stream()
        .forEach(index -> indexes.put(Objects.requireNonNull(old.get(index).imported()), index));
    Map<Integer, List<Import>> byPredecessor = new HashMap<>();
    for (Import imported : added.stream().sorted(layout).toList()) {
      Map.Entry<Import, Integer> predecessor = indexes.floorEntry(imported);
      byPredecessor
          .computeIfAbsent(
              predecessor == null ? -1 : predecessor.getValue(), key -> new ArrayList<>())
          .add(imported);
    }
    pieces.clear();
    int boundary = -1;
    do {
      int from = Math.max(0, pieces.size() - 1);
      int next = isBoundary.nextSetBit(boundary + 1);
      pieces.addAll(old.subList(boundary + 1, next < 0 ? old.size() : next + 1));
      for (Import imported : byPredecessor.getOrDefault(boundary, List.of())) {
        from = addFrom(from, imported, () -> layout);
      }
      boundary = next;
    } while (boundary >= 0);
  }

  /** Places an import among the pieces from an index on, and returns its own index. */
  private int addFrom(int from, Import imported, Supplier<Layout> layout) {
    Placement.Place place = Placement.of(imported, pieces.subList(from, pieces.size()), layout);
    int index = from + place.index();
    new Piece(imported + ";" + lineBreak, imported, null).insert(pieces, index, lineBreak);
    if (place.blankBelow()) {
      Piece.nonImport(lineBreak).insert(pieces, index + 1, lineBreak);
    }
    if (place.blankAbove()) {
      Piece.nonImport(lineBreak).insert(pieces, index++, lineBreak);
    }
    return index;
  }

  /** Gives the line comment of each import that moves to the new import that takes its place. */
  public void carryComments(List<Plan.Move> moves) {
    Map<Integer, String> targets = new HashMap<>();
    for (Plan.Move move : moves) {
      targets.put(move.offset(), move.to());
    }
    Map<String, String> comments = new HashMap<>();
    for (Piece piece : pieces) {
      String target =
          piece.statement() == null ? null : targets.get(piece.statement().span().start());
      if (target != null) {
        Comments.matching(piece.text(), it -> it.startsWith("//") && !it.startsWith("///"))
            .forEach(comment -> comments.putIfAbsent(target, comment.of(piece.text())));
      }
    }
    for (int i = 0; !comments.isEmpty() && i < pieces.size(); i++) {
      Import added = pieces.get(i).statement() == null ? pieces.get(i).imported() : null;
      if (added != null && comments.containsKey(added.target())) {
        pieces.set(
            i, new Piece(added + "; " + comments.get(added.target()) + lineBreak, added, null));
      }
    }
  }

  /**
   * Removes imports with their line comments. Other comments may concern more than that import, so
   * they stay.
   */
  public void removeAll(List<ImportStatement> statements) {
    BitSet starts = new BitSet();
    statements.forEach(statement -> starts.set(statement.span().start()));
    Deque<Piece> following = new ArrayDeque<>(pieces);
    pieces.clear();
    while (!following.isEmpty()) {
      Piece piece = following.remove();
      if (piece.statement() != null && starts.get(piece.statement().span().start())) {
        closeGapOf(piece, following);
      } else {
        pieces.add(piece);
      }
    }
  }

  private void closeGapOf(Piece removed, Deque<Piece> following) {
    int index = pieces.size();
    boolean startsLine =
        index == 0
            ? span.start() == Lines.startOf(text, span.start())
            : pieces.get(index - 1).endsLine();
    String rest = keptComments(removed.text());
    if (!rest.isEmpty() || (!startsLine && removed.endsLine())) {
      String ending =
          removed.endsLine()
              ? Lines.breakAt(removed.text(), removed.text().stripTrailing().length())
              : " ";
      if (rest.isEmpty() && index > 0) {
        Piece.endLineBefore(index, pieces, ending);
      } else {
        pieces.add(Piece.nonImport(rest + ending));
      }
    } else if (!following.isEmpty()
        && following.element().isBlank()
        && (index == 0 ? followsBlankLine() : pieces.get(index - 1).isBlank())) {
      following.remove();
    }
  }

  private static String keptComments(String line) {
    StringJoiner comments = new StringJoiner(" ");
    for (Span comment :
        Comments.matching(line, it -> it.startsWith("/*") || it.startsWith("///"))) {
      comments.add(comment.of(line));
    }
    return comments.toString();
  }

  private boolean followsBlankLine() {
    int previousEnd = span.start() - (text.startsWith("\r\n", span.start() - 2) ? 2 : 1);
    return span.start() == 0
        || text.substring(Lines.startOf(text, previousEnd), span.start()).isBlank();
  }

  /** Enforces a layout, unless all the imports are switched off for formatters. */
  public void sort(Layout layout) {
    OffRegions off = OffRegions.of(text);
    if (off.spans().stream()
        .anyMatch(region -> region.start() < span.start() && region.end() >= span.end())) {
      return;
    }
    boolean endsLine =
        pieces.isEmpty() || pieces.get(pieces.size() - 1).endsLine() || span.end() < text.length();
    List<Piece> sorted = new ImportSorter(layout, lineBreak).sort(pieces);
    pieces.clear();
    pieces.addAll(sorted);
    if (endsLine) {
      Piece.endLineBefore(pieces.size(), pieces, lineBreak);
    }
  }

  public Replacement toReplacement() {
    StringBuilder block = new StringBuilder();
    boolean hasImports = false;
    for (Piece piece : pieces) {
      // With mixed line ends, a CR must not meet an LF: the two would read as one.
      boolean wouldMerge =
          piece.text().startsWith("\n")
              && !block.isEmpty()
              && block.charAt(block.length() - 1) == '\r';
      block.append(wouldMerge ? "\r" : piece.text());
      hasImports |= piece.imported() != null;
    }
    if (hasImports && !hadImports) {
      boolean startsLine = span.start() == Lines.startOf(text, span.start());
      if (!startsLine) {
        block.insert(0, lineBreak + lineBreak);
      } else if (!followsBlankLine()) {
        block.insert(0, lineBreak);
      }
      block.append(
          pieces.get(pieces.size() - 1).isBlank() || span.end() == text.length() ? "" : lineBreak);
    }
    // A script's /// line would otherwise become the documentation of the first type.
    if (block.isEmpty()
        && span.start() > 0
        && span.end() < text.length()
        && span.start() == ScriptHeader.end(text)) {
      block.append(lineBreak);
    }
    // Sorting writes blank lines anew, which alone must not change a file with mixed line ends.
    String old = span.of(text);
    boolean isSame = Lines.withLineFeeds(block.toString()).equals(Lines.withLineFeeds(old));
    return new Replacement(span, isSame ? old : block.toString());
  }
}
