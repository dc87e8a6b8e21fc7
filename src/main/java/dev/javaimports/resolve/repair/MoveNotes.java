package dev.javaimports.resolve.repair;

import dev.javaimports.index.Library;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.plan.Plan;
import dev.javaimports.plan.Plan.Note;
import dev.javaimports.resolve.candidates.Advice;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Lines;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts into words what a file's moves have left open. The {@code plan} has those moves. */
record MoveNotes(FileMigration file, Plan plan) {
  /** Binary names, descriptors and the paths of resources count too. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}_.])[\\p{L}_][\\p{L}\\p{N}_]*+(?:[./$][\\p{L}_][\\p{L}\\p{N}_]*+)++");

  /**
   * The notes on names that have nowhere to go, that had a choice, or that no move covers.
   *
   * @param unmoved the uses that have no move or are among the {@code lost}
   */
  List<Note> notes(List<Reference> unmoved, List<MovedUse> moving, List<MovedUse> lost) {
    Map<ImportStatement, Plan.Reason> going = new HashMap<>();
    plan.removals().forEach(removal -> going.put(removal.statement(), removal.reason()));
    List<Note> notes = new ArrayList<>();
    Set<String> noted = new HashSet<>();
    for (ImportStatement statement : file.written.header().imports()) {
      Import old = statement.imported();
      Relocation move = file.imports.get(old);
      int offset = statement.span().start();
      if (move != null && move.isLost() && !going.containsKey(statement)) {
        noted.add(old.name());
        notes.add(ofLost(old, move, offset));
      } else if (move != null && going.get(statement) == Plan.Reason.MOVED) {
        addAmbiguity(notes, old.target(), move.to() + (old.isWildcard() ? ".*" : ""), move, offset);
      }
    }
    for (MovedUse use : lost) {
      Relocation move = use.relocation();
      if (noted.add(move.from()) || !move.isNamed()) {
        notes.add(ofLost(new Import(Import.Kind.TYPE, move.from()), move, use.offset()));
      }
    }
    for (MovedUse use : moving) {
      if (use.reference().supplier() == null) {
        addAmbiguity(notes, use.label(), use.relocation().to(), use.relocation(), use.offset());
      }
    }
    addLeftBehind(notes, unmoved, moving, noted);
    return notes;
  }

  private Note ofLost(Import old, Relocation move, int offset) {
    Moves repair = file.migration.repair;
    if (repair != null && !move.isNamed()) {
      return Note.Kind.UNRESOLVED.at(offset, repair.adviceOn(old, move.destination()));
    }
    return Note.Kind.UNFINISHED_MOVE.at(offset, file.migration.named.whyLost(move, file.written));
  }

  private static void addAmbiguity(
      List<Note> notes, String from, String to, Relocation move, int offset) {
    List<String> rivals = move.destination().rivals();
    if (!rivals.isEmpty()) {
      notes.add(Note.Kind.AMBIGUOUS.at(offset, Advice.onTie(from, to, String.join(", ", rivals))));
    }
  }

  /**
   * The parts of a library seldom work with those of its successor, and still compile. Jupiter runs
   * a test without the {@code @Rule} of JUnit 4 beside it. A file that only swaps a static helper,
   * or takes a class of the JDK, has not left the library.
   */
  private void addLeftBehind(
      List<Note> notes, List<Reference> unmoved, List<MovedUse> moving, Set<String> noted) {
    Map<Library, String> abandonedJars = new HashMap<>();
    for (MovedUse use : moving) {
      Library jar = jarOf(use.relocation().from());
      if (jar != null
          && !jar.equals(jarOf(use.relocation().to()))
          && use.reference().at().use().role() == NameUse.Role.TYPE
          && !file.written.index.isJdkPackage(Names.presumedPackage(use.relocation().to()))
          && !use.reference().isDocumented()) {
        abandonedJars.putIfAbsent(jar, use.relocation().from());
      }
    }
    for (Reference use : abandonedJars.isEmpty() ? List.<Reference>of() : unmoved) {
      String name = use.via() == Reference.Via.IMPORT ? use.target() : use.name();
      boolean isOwnUse =
          (use.via() == Reference.Via.IMPORT || use.via() == Reference.Via.NOTHING)
              && !use.isDocumented();
      String companion = isOwnUse ? abandonedJars.get(jarOf(name)) : null;
      if (companion != null && noted.add(name)) {
        String fact = name + " stays in the library that " + companion + " leaves";
        String risk = ", and may no longer have its effect (replace it by hand, or give it a move)";
        notes.add(Note.Kind.UNFINISHED_MOVE.at(use.offset(), fact + risk));
      }
    }
  }

  private @Nullable Library jarOf(String name) {
    SymbolIndex index = file.written.index;
    TypeInfo type = index.classAtStartOf(name);
    return type != null && index.isOfJar(type) ? index.homeOf(type.packageName()) : null;
  }

  /** The evidence for each move that repair has weighed. */
  List<String> explanations(List<MovedUse> moving, List<MovedUse> lost) {
    Map<String, Relocation> moves = new LinkedHashMap<>();
    file.imports.values().forEach(move -> moves.put(move.from(), move));
    Stream.concat(moving.stream(), lost.stream())
        .filter(use -> use.oldNames() > 1)
        .forEach(use -> moves.put(use.relocation().from(), use.relocation()));
    return moves.values().stream()
        .filter(move -> !move.isNamed())
        .flatMap(move -> move.destination().explanation(move.from()).stream())
        .toList();
  }

  /** Strings that spell a moved name are only reported, as one may be a key that must stay. */
  List<Note> onStrings() {
    String text = file.text;
    StaleNames stale = file.stale;
    List<Note> notes = new ArrayList<>();
    for (Span string : file.occurrences.strings()) {
      for (Matcher name = NAME.matcher(text).region(string.start(), string.end()); name.find(); ) {
        boolean isDescriptor = name.group().startsWith("L") && text.startsWith(";", name.end());
        String dotted =
            name.group().substring(isDescriptor ? 1 : 0).replace('/', '.').replace('$', '.');
        Optional<String> moved = file.migration.named.ofText(dotted);
        if (moved.isEmpty() && stale != null) {
          moved =
              stale.ofText(dotted).map(move -> move.to() + dotted.substring(move.from().length()));
        }
        String restOfLine =
            moved.isEmpty() ? "" : text.substring(string.end(), Lines.endOf(text, string.end()));
        if (moved.isPresent() && !restOfLine.contains("javaimports:keep")) {
          String fact =
              "a string spells " + name.group() + ", which a move would make " + moved.get();
          String remedy = " (change it by hand, or end the line with // javaimports:keep)";
          notes.add(Note.Kind.UNFINISHED_MOVE.at(name.start(), fact + remedy));
        }
      }
    }
    return notes;
  }
}
