package dev.javaimports.resolve.repair;

import dev.javaimports.options.NamePatterns;
import dev.javaimports.plan.Plan;
import dev.javaimports.plan.Plan.Note;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.parser.Occurrences;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Finds where a file, as its plan leaves it, has a name that the option {@code forbid} names. */
record ForbiddenUses(NamePatterns forbid, FileScope scope, Occurrences occurrences, Plan plan) {
  /** A forbidden import is reported once, and any other use where it stands. */
  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    Set<ImportStatement> going = new HashSet<>();
    plan.removals().forEach(removal -> going.add(removal.statement()));
    Set<Import> settled = new HashSet<>();
    for (ImportStatement statement : scope.header().imports()) {
      Import imported = statement.imported();
      boolean isForbidden =
          imported.kind() != Import.Kind.MODULE && forbid.matches(imported.name());
      if (isForbidden && !statement.isPinned() && !going.contains(statement)) {
        notes.add(note(imported.target(), imported.name(), statement.span().start()));
      }
      if (isForbidden || statement.isPinned()) {
        settled.add(imported);
      }
    }
    List<Import> added = plan.addedFor(Set.of(Plan.Reason.MISSING));
    References references = new References(scope.with(added), UnaryOperator.identity());
    Predicate<Reference> isForbidden = use -> !settled.contains(use.supplier()) && isForbidden(use);
    if (references.of(occurrences.suspected()).stream().anyMatch(isForbidden)) {
      Set<Integer> seen = new HashSet<>();
      references.of(occurrences.inCode()).stream()
          .filter(isForbidden)
          .filter(use -> seen.add(use.offset()))
          .forEach(use -> notes.add(note(forbiddenPartOf(use), use.name(), use.offset())));
    }
    return notes;
  }

  /**
   * The classes of a forbidden package still use each other, and what a fix moves away is reported
   * as a move.
   */
  private boolean isForbidden(Reference use) {
    boolean isNamed =
        switch (use.via()) {
          case IMPORT -> true;
          case IMPLICIT -> !use.home().equals(scope.packageName);
          case NOTHING -> !Names.presumedPackage(use.name()).equals(use.name());
          case INHERITANCE, SWITCH, UNKNOWN -> false;
        };
    return isNamed && forbid.matches(use.name()) && !isMoved(use);
  }

  private boolean isMoved(Reference use) {
    return plan.moves().stream()
        .anyMatch(
            move ->
                move.isImport()
                    ? Names.isWithin(use.name(), move.from().replace(".*", ""))
                    : move.offset() >= use.offset()
                        && move.offset() < use.at().spans().get(use.at().spans().size() - 1).end());
  }

  /** The shortest part that is forbidden, but no less than a class. */
  private String forbiddenPartOf(Reference use) {
    String name = use.name();
    int packageLength =
        use.home().isEmpty() ? Names.presumedPackage(name).length() : use.home().length();
    while (Names.parent(name).length() > packageLength && forbid.matches(Names.parent(name))) {
      name = Names.parent(name);
    }
    return name;
  }

  private Note note(String shown, String name, int offset) {
    String reason = forbid.reasonFor(name);
    return Note.Kind.FORBIDDEN.at(
        offset, shown + " is forbidden" + (reason.isEmpty() ? "" : ": " + reason));
  }
}
