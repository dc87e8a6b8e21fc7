package dev.javaimports.plan;

import dev.javaimports.project.Gap;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What to change in one file, as data.
 *
 * @param explanations the candidates and evidence of each decision, if asked for
 */
public record Plan(
    List<Addition> additions,
    List<Removal> removals,
    List<Shortening> shortenings,
    List<Note> notes,
    List<String> explanations,
    List<Withheld> withheld,
    List<Move> moves) {
  public static final Plan NOTHING =
      new Plan(List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

  /**
   * A name at {@code offset} that gets no import, because it may come from what a gap hides.
   *
   * @param isInBrokenFile whether other names show that its file does not compile
   */
  public record Withheld(String name, Gap gap, int offset, boolean isInBrokenFile) {}

  /**
   * A stale name at {@code offset}, and its new one. The moves of a plan are in the file's order.
   *
   * @param isImport whether a removal and an addition carry it out; otherwise the text is replaced
   */
  public record Move(String from, String to, int offset, boolean isImport) {}

  /** Why an import comes or goes. */
  public enum Reason {
    MISSING,
    UNUSED,
    DUPLICATE,
    /** A wildcard gives way to single imports. */
    EXPANDED,
    SHORTENED,
    /** Its target has moved. */
    MOVED,
    /** Only a Javadoc reference needs it. */
    DOCUMENTED,
    /** The name means the same without it. */
    REDUNDANT
  }

  /** An import to add, for the name at {@code offset}. */
  public record Addition(Import imported, Reason reason, int offset) {}

  /** An import to remove. */
  public record Removal(ImportStatement statement, Reason reason) {}

  /** The top-level type whose package is to be dropped from the name at {@code offset}. */
  public record Shortening(String qualifiedName, int offset) {}

  /** Something to tell the user, which no edit mends. */
  public record Note(Kind kind, int offset, String message) {
    /** What a note is about. */
    public enum Kind {
      AMBIGUOUS,
      UNRESOLVED,
      FORBIDDEN,
      /** A move leaves something for the author to do. */
      UNFINISHED_MOVE,
      /** javac finds an error in the file as it is after its moves. */
      COMPILE_ERROR;

      public Note at(int offset, String message) {
        return new Note(this, offset, message);
      }
    }
  }

  public boolean changesNothing() {
    return additions.isEmpty() && removals.isEmpty() && shortenings.isEmpty() && moves.isEmpty();
  }

  /** The imports that are added for some reasons. */
  public List<Import> addedFor(Set<Reason> reasons) {
    return additions.stream()
        .filter(it -> reasons.contains(it.reason))
        .map(Addition::imported)
        .toList();
  }

  /** This plan with other edits, and the same things to tell. */
  public Plan withEdits(
      List<Addition> added, List<Removal> removed, List<Shortening> shortened, List<Move> moved) {
    return new Plan(added, removed, shortened, notes, explanations, withheld, moved);
  }

  /** This plan with more to tell. */
  public Plan telling(Collection<Note> moreNotes, List<String> moreExplanations) {
    List<Note> told = Stream.concat(notes.stream(), moreNotes.stream()).toList();
    List<String> explained =
        Stream.concat(explanations.stream(), moreExplanations.stream()).toList();
    return new Plan(additions, removals, shortenings, told, explained, withheld, moves);
  }
}
