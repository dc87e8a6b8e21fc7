package dev.javaimports.resolve.typecheck;

import dev.javaimports.index.SourceFile;
import dev.javaimports.resolve.scope.GeneratedMembers;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.source.Import;
import dev.javaimports.source.ImportStatement;
import dev.javaimports.source.Javac;
import dev.javaimports.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import javax.tools.Diagnostic;

/**
 * A file's text with imports put in at {@code added}.
 *
 * @param generated the end of each run of generated members, by its start
 */
record TrialText(
    SourceFile file, String text, Span added, NavigableMap<Integer, Integer> generated) {
  /** An import that javac rejects hides the errors that it would cause, so it counts as many. */
  private static final int BAD_IMPORT_WEIGHT = 100;

  private static final int SURROUNDING_CHARACTERS = 200;

  static TrialText of(Trial trial, SymbolTable symbols) {
    int at = trial.file().facts().header().end();
    StringBuilder declarations = new StringBuilder();
    StringBuilder header = new StringBuilder(trial.text().substring(0, at));
    Set<Import> present = new LinkedHashSet<>(symbols.scopeOf(trial.file()).imports);
    for (ImportStatement stale : trial.file().facts().header().imports()) {
      if (!present.contains(stale.imported())) {
        for (int i = stale.span().start(); i < stale.span().end(); i++) {
          header.setCharAt(i, ' ');
        }
      }
    }
    Set<Import> written = new HashSet<>(trial.file().imports());
    present.stream()
        .filter(repaired -> !written.contains(repaired))
        .forEach(repaired -> declarations.append(repaired).append(';'));
    for (Import imported : trial.imports()) {
      // The import of a class that is out of view fails in every trial, and must not weigh so.
      if (trial.words().contains(imported.simpleName())) {
        (isInView(imported, symbols) ? declarations : header).append(imported).append(';');
      }
    }
    String text =
        header.toString()
            + declarations
            + symbols.generated.writeOut(
                trial.file(), Javac.withUnnamedNamed(trial.text().substring(at)));
    return new TrialText(
        trial.file(),
        text,
        new Span(header.length(), header.length() + declarations.length()),
        generatedIn(text));
  }

  private static boolean isInView(Import imported, SymbolTable symbols) {
    return symbols.findQualified(imported.isStatic() ? imported.container() : imported.name())
        != null;
  }

  private static NavigableMap<Integer, Integer> generatedIn(String text) {
    NavigableMap<Integer, Integer> runs = new TreeMap<>();
    int start = text.indexOf(GeneratedMembers.START_MARK);
    while (start >= 0) {
      int mark = text.indexOf(GeneratedMembers.END_MARK, start);
      int end = mark < 0 ? text.length() : mark + GeneratedMembers.END_MARK.length();
      runs.put(start, end);
      start = text.indexOf(GeneratedMembers.START_MARK, end);
    }
    return runs;
  }

  /** Takes the added imports and the generated members out of a position. */
  IntUnaryOperator toOriginal() {
    NavigableMap<Integer, Integer> inserted = new TreeMap<>(Map.of(0, 0));
    int total = added.end() - file.facts().header().end();
    inserted.put(added.end(), total);
    for (Map.Entry<Integer, Integer> run : generated.entrySet()) {
      total += run.getValue() - run.getKey();
      inserted.put(run.getValue(), total);
    }
    return position -> position - inserted.floorEntry(position).getValue();
  }

  /** An error in an added import is placed at the end of the header. */
  List<TypedFile.Fault> faultsAmong(List<? extends Diagnostic<?>> diagnostics) {
    IntUnaryOperator toOriginal = toOriginal();
    List<TypedFile.Fault> faults = new ArrayList<>();
    for (Diagnostic<?> found : diagnostics) {
      int position = (int) Math.max(0, found.getPosition());
      int offset =
          position < file.facts().header().end()
              ? position
              : toOriginal.applyAsInt(Math.max(position, added.end()));
      errorsFor(found).stream()
          .limit(1)
          .forEach(error -> faults.add(new TypedFile.Fault(offset, error)));
    }
    return faults;
  }

  List<CompileError> errorsFor(Diagnostic<?> found) {
    int position = (int) Math.max(0, Math.min(text.length(), found.getPosition()));
    String message = found.getMessage(Locale.ROOT);
    if (position >= added.start() && position < added.end()) {
      int start = Math.max(added.start(), text.lastIndexOf(';', position) + 1);
      return Collections.nCopies(
          BAD_IMPORT_WEIGHT,
          new CompileError(
              found.getCode(), message, "", text.substring(start, text.indexOf(';', position))));
    }
    Map.Entry<Integer, Integer> run = generated.floorEntry(position);
    // Overloads are ambiguous if a neighbour lacks the imports for their parameters, which then
    // take anything.
    boolean mayBeNeighbours =
        found.getCode().contains("ref.ambiguous") && text.startsWith(".", position);
    if (mayBeNeighbours || (run != null && position < run.getValue())) {
      return List.of();
    }
    int start = Math.min(position, Math.max(added.end(), position - SURROUNDING_CHARACTERS));
    return List.of(
        new CompileError(
            found.getCode(),
            message,
            text.substring(start, position),
            text.substring(position, Math.min(text.length(), position + SURROUNDING_CHARACTERS))));
  }
}
