package dev.javaimports.resolve.repair;

import dev.javaimports.plan.Plan;
import dev.javaimports.plan.Plan.Note;
import dev.javaimports.resolve.typecheck.CompileError;
import dev.javaimports.resolve.typecheck.TypedFile;
import dev.javaimports.resolve.unseen.Doubts;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Names;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Picks from javac's errors in a moved file those that the author has to hear of. Where the build
 * has code out of view, javac's word counts only if the error is about something that moved.
 */
record RemainingErrors(Doubts doubts, Plan plan, MovedText moved, boolean isRepairing) {
  /** Errors that follow from a changed supertype or method, and name neither. */
  private static final List<String> UNNAMED_EFFECTS =
      List.of("method.does.not.override", "except.never.thrown");

  List<Note> among(List<TypedFile.Fault> faults) {
    boolean seesAll = !doubts.hasGap() && !doubts.scope().index.hasProcessors();
    boolean resolvesAll = faults.stream().noneMatch(fault -> isUnknownName(fault.error()));
    Map<Integer, Note> notes = new TreeMap<>();
    for (TypedFile.Fault fault : faults) {
      CompileError error = fault.error();
      int offset = moved.toOriginal(fault.offset());
      boolean counts;
      if (offset <= doubts.scope().header().end()) {
        offset = goneImportAt(offset);
        counts = offset >= 0;
      } else if (isUnknownName(error)) {
        // A simple name is reported with its import, or as one that has none. Repair reports the
        // others.
        counts = error.after().startsWith(".") && seesAll && !isRepairing;
      } else {
        counts =
            !isAboutOldName(error)
                && (seesAll
                    || isAboutNewName(error)
                    || (resolvesAll && UNNAMED_EFFECTS.stream().anyMatch(error.code()::contains)));
      }
      if (counts) {
        notes.putIfAbsent(
            offset,
            Note.Kind.COMPILE_ERROR.at(
                offset, "does not compile after the moves: " + error.summary()));
      }
    }
    plan.notes().stream()
        .filter(note -> note.kind() == Note.Kind.UNRESOLVED)
        .forEach(note -> notes.remove(note.offset()));
    return List.copyOf(notes.values());
  }

  private static boolean isUnknownName(CompileError error) {
    boolean isElement = error.message().contains("@interface");
    return error.code().contains("doesnt.exist")
        || (error.code().contains("cant.resolve")
            && !error.after().startsWith(".")
            && !error.before().endsWith("::")
            && !isElement);
  }

  /** The start of the import at an offset if its class cannot be anywhere, else -1. */
  private int goneImportAt(int offset) {
    for (ImportStatement statement :
        isRepairing ? List.<ImportStatement>of() : doubts.scope().header().imports()) {
      String name = statement.imported().name();
      String home = Names.presumedPackage(name);
      if (statement.span().start() <= offset && offset < statement.span().end()) {
        String type = home.equals(name) ? "" : Names.first(name.substring(home.length() + 1));
        return (type.isEmpty() ? doubts.hasGap() : doubts.aboutImported(home, type).isPossible())
            ? -1
            : statement.span().start();
      }
    }
    return -1;
  }

  private boolean isAboutNewName(CompileError error) {
    return Stream.concat(
            plan.moves().stream().map(Plan.Move::to),
            plan.addedFor(Set.of(Plan.Reason.MOVED)).stream().map(Import::typeName))
        .anyMatch(
            name -> name.contains(".") && Names.occursIn(error.message(), name.replace(".*", "")));
  }

  /**
   * javac sees the other files with only their imports moved, so they may still show an old name.
   */
  private boolean isAboutOldName(CompileError error) {
    return plan.moves().stream()
        .anyMatch(
            move ->
                move.from().contains(".")
                    && Names.occursIn(error.message(), move.from())
                    && !Names.isWithin(move.to(), move.from()));
  }
}
