package dev.javaimports.resolve.repair;

import dev.javaimports.options.Option;
import dev.javaimports.plan.Plan;
import dev.javaimports.plan.Plan.Note;
import dev.javaimports.resolve.repair.Redirections.Objection;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.parser.Occurrence;
import dev.javaimports.source.parser.Occurrences;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows the moves in one file: in its imports, its code and its Javadoc. It reports what it
 * leaves.
 */
final class FileMigration {
  final Migration migration;
  final FileScope written;
  final String text;

  final @Nullable StaleNames stale;
  final Occurrences occurrences;

  /** The moves of the file's imports, other than the pinned ones. */
  final Map<Import, Relocation> imports = new LinkedHashMap<>();

  private final Set<Import> pinned;

  /** The stale import behind each repaired one. Its calls are checked even if the file has both. */
  private final Map<Import, Import> asWritten = new HashMap<>();

  private final Set<Note> notes = new LinkedHashSet<>();

  /** Takes the file's scope without the imports that its plan adds. */
  FileMigration(Migration migration, FileScope scope, String text, Occurrences occurrences) {
    this.migration = migration;
    this.written = scope;
    this.text = text;
    this.occurrences = occurrences;
    this.stale = migration.repair == null ? null : new StaleNames(migration.repair, scope);
    this.pinned = scope.header().pinned();
    for (Import imported : scope.header().imported()) {
      Relocation move = pinned.contains(imported) ? null : moveOf(imported);
      if (move != null) {
        imports.put(imported, move);
      }
      if (move != null && !move.isNamed() && !move.isLost()) {
        asWritten.putIfAbsent(new Import(imported.kind(), move.to()), imported);
      }
    }
  }

  private @Nullable Relocation moveOf(Import imported) {
    Relocation move = migration.named.of(imported, written);
    return move != null || stale == null ? move : stale.of(imported);
  }

  private @Nullable Relocation moveOf(Reference use) {
    if (pinned.contains(use.supplier())) {
      return null;
    }
    Relocation move = migration.named.of(use, written);
    return move != null || stale == null ? move : stale.of(use);
  }

  Plan follow(Plan plan) {
    notes.addAll(new MoveNotes(this, plan).onStrings());
    List<Occurrence> documented = occurrences.inJavadoc();
    List<Occurrence> suspected =
        Stream.concat(occurrences.suspected().stream(), documented.stream()).toList();
    boolean mayMove =
        !imports.isEmpty()
            || referencesWith(plan).of(suspected).stream()
                .anyMatch(
                    use ->
                        migration.named.covers(use.name())
                            || (stale != null && stale.of(use) != null));
    if (!mayMove) {
      return plan.telling(notes, List.of());
    }
    List<Occurrence> all =
        Stream.concat(occurrences.inCode().stream(), documented.stream()).toList();
    return rewrite(withoutOtherImportsForCalls(plan, all), all);
  }

  References referencesWith(Plan plan) {
    return referencesIn(
        written.with(plan.addedFor(Set.of(Plan.Reason.MISSING, Plan.Reason.DOCUMENTED))));
  }

  private References referencesIn(FileScope scope) {
    return new References(scope, imported -> asWritten.getOrDefault(imported, imported));
  }

  /**
   * The plan may have found that a moved {@code assertTrue("m", ok)} does not fit its new class.
   * The move reports that, so the call gets no other import and no second warning.
   */
  private Plan withoutOtherImportsForCalls(Plan plan, List<Occurrence> all) {
    Set<Integer> calls = new HashSet<>();
    for (Reference use : referencesIn(written).of(all)) {
      if (use.kind() == Member.Kind.METHOD
          && use.via() == Reference.Via.IMPORT
          && moveOf(use) != null) {
        calls.add(use.offset());
      }
    }
    return new Plan(
        plan.additions().stream()
            .filter(it -> it.reason() != Plan.Reason.MISSING || !calls.contains(it.offset()))
            .toList(),
        plan.removals(),
        plan.shortenings(),
        plan.notes().stream().filter(it -> !calls.contains(it.offset())).toList(),
        plan.explanations(),
        plan.withheld(),
        List.of());
  }

  private Plan rewrite(Plan plan, List<Occurrence> all) {
    List<Reference> staying = new ArrayList<>();
    List<MovedUse> moving = new ArrayList<>();
    List<MovedUse> lost = new ArrayList<>();
    for (Reference use : referencesWith(plan).of(all)) {
      Relocation move = moveOf(use);
      if (move == null || move.isLost()) {
        staying.add(use);
      }
      if (move != null) {
        (move.isLost() ? lost : moving).add(new MovedUse(use, move));
      }
    }
    List<Reference> unmoved = List.copyOf(staying);
    Set<String> left = new HashSet<>();
    for (Objection objection : objectionsTo(plan, staying, moving)) {
      left.add(objection.use().group());
      notes.add(objection.note());
    }
    moving.stream()
        .filter(it -> left.contains(it.group()))
        .forEach(it -> staying.add(it.reference()));
    moving.removeIf(use -> left.contains(use.group()));
    Plan moved = new Rewrite(this, plan, staying, moving).plan();
    MoveNotes report = new MoveNotes(this, moved);
    notes.addAll(report.notes(unmoved, moving, lost));
    return moved.telling(
        notes,
        migration.options.get(Option.EXPLAIN) ? report.explanations(moving, lost) : List.of());
  }

  private List<Objection> objectionsTo(Plan plan, List<Reference> staying, List<MovedUse> moving) {
    List<Objection> objections = new ArrayList<>();
    Set<Integer> shared = new HashSet<>();
    staying.stream()
        .filter(use -> use.via() == Reference.Via.IMPORT)
        .forEach(use -> shared.add(use.offset()));
    for (MovedUse use : moving) {
      Occurrence at = use.reference().at();
      String qualifier =
          text.substring(at.offset(), at.spans().get(Math.max(0, use.oldNames() - 2)).end());
      if (qualifier.contains("/")) {
        objections.add(byHand(use, "there is a comment inside the name"));
      } else if (shared.contains(at.offset()) && !SimpleNames.keepsName(use)) {
        objections.add(byHand(use, "another import supplies a method of that name too"));
      }
    }
    Redirections calls = new Redirections(written.symbols, moving);
    if (!calls.isEmpty()) {
      MovedText moved =
          MovedText.of(written.file, text, new Rewrite(this, plan, staying, moving).plan());
      objections.addAll(
          calls.check(written.file, moved, migration.checkWith(Map.of(written.file, moved))));
    }
    return objections;
  }

  private static Objection byHand(MovedUse use, String reason) {
    String remedy = " (change it to " + use.relocation().to() + " by hand)";
    String message = use.label() + " is left: " + reason + remedy;
    return new Objection(use, Note.Kind.UNFINISHED_MOVE.at(use.offset(), message));
  }

  /** The import that takes an import's place. Null if there is none. */
  @Nullable Import successorOf(Import old) {
    Relocation move = imports.get(old);
    if (move == null || move.isLost()) {
      return null;
    }
    boolean isTopLevelNow =
        old.kind() == Import.Kind.STATIC && written.index.find(move.to()) != null;
    return new Import(isTopLevelNow ? Import.Kind.TYPE : old.kind(), move.to());
  }
}
