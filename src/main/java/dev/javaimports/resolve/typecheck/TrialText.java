package dev.javaimports.resolve.typecheck;

import dev.javaimports.index.SourceFile;
import dev.javaimports.resolve.scope.GeneratedMembers;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.ImportStatement;
import dev.javaimports.source.facts.Span;
import dev.javaimports.source.parser.Javac;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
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
      // The import of an unseen class fails in every trial, so it must not count as rejected.
      if (trial.words().contains(imported.simpleName())) {
        boolean isInView = symbols.findQualified(imported.typeName()) != null;
        (isInView ? declarations : header).append(imported).append(';');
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

  Optional<CompileError> errorFor(Diagnostic<?> found) {
    int position = (int) Math.max(0, Math.min(text.length(), found.getPosition()));
    String message = found.getMessage(Locale.ROOT);
    if (position >= added.start() && position < added.end()) {
      int start = Math.max(added.start(), text.lastIndexOf(';', position) + 1);
      String imported = text.substring(start, text.indexOf(';', position));
      return Optional.of(new CompileError(found.getCode(), message, "", imported, true));
    }
    Map.Entry<Integer, Integer> run = generated.floorEntry(position);
    // other.m(x) is ambiguous if the file of m lacks the imports for its parameter types.
    boolean mayBeNeighbours =
        found.getCode().contains("ref.ambiguous") && text.startsWith(".", position);
    if (mayBeNeighbours || (run != null && position < run.getValue())) {
      return Optional.empty();
    }
    int start = Math.min(position, Math.max(added.end(), position - SURROUNDING_CHARACTERS));
    String before = text.substring(start, position);
    String after =
        text.substring(position, Math.min(text.length(), position + SURROUNDING_CHARACTERS));
    return Optional.of(new CompileError(found.getCode(), message, before, after, false));
  }
}
