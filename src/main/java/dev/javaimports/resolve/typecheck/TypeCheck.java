package dev.javaimports.resolve.typecheck;

import dev.javaimports.index.SourceFile;
import dev.javaimports.project.Workers;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.resolve.typecheck.TieBreaker.Attempt;
import dev.javaimports.source.Import;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * The stage in which javac settles ties. Each file is checked on its own merits: it sees the other
 * sources with the imports that they are sure to get, and none of their guesses. A name that they
 * leave unresolved fits anything, so an error is always the file's own.
 *
 * <p>The stage still takes many files at once, because starting a compiler costs more than most
 * files do. Which trials share one follows from the files alone, never from the number of threads.
 */
public final class TypeCheck {
  private static final int MOST_FILES_PER_COMPILER = 150;

  /** From this many files on, a second compiler pays off. */
  private static final int FILES_WORTH_SPLITTING = 6;

  private final SymbolTable symbols;
  private final TypeChecker javac;

  /** {@code sureImports} gives the imports that a file lacks and is sure to get. */
  public TypeCheck(SymbolTable symbols, Function<SourceFile, List<Import>> sureImports) {
    this.symbols = symbols;
    this.javac = new TypeChecker(symbols, sureImports);
  }

  /** The choices for each file, in the same order. */
  public List<CheckedChoices> settle(List<TiedFile> files, Workers workers) {
    Map<TiedFile, TieBreaker> all = new LinkedHashMap<>();
    for (TiedFile file : files) {
      all.put(file, new TieBreaker(file.choices, symbols.generated));
    }
    Map<TiedFile, TieBreaker> open = new LinkedHashMap<>(all);
    while (!open.isEmpty()) {
      Map<TiedFile, Attempt> attempts = new LinkedHashMap<>();
      open.forEach((file, ties) -> ties.next().ifPresent(next -> attempts.put(file, next)));
      Map<SourceFile, List<CompileError>> errors = run(attempts, workers);
      // A file has no errors, not even an empty list, if it is done or if it has crashed javac.
      open.keySet().removeIf(file -> !errors.containsKey(file.choices.file()));
      attempts.forEach(
          (file, attempt) -> {
            List<CompileError> own = errors.get(file.choices.file());
            if (own != null) {
              attempt.outcome().accept(own);
            }
          });
    }
    return all.entrySet().stream()
        .map(file -> file.getValue().result().withMisfits(file.getKey().trial, symbols.generated))
        .toList();
  }

  private Map<SourceFile, List<CompileError>> run(
      Map<TiedFile, Attempt> attempts, Workers workers) {
    List<List<Trial>> compilers = new ArrayList<>();
    for (List<TiedFile> group : groupsOf(attempts.keySet())) {
      List<Trial> trials = new ArrayList<>();
      for (TiedFile file : group) {
        trials.add(file.trialWith(Objects.requireNonNull(attempts.get(file)).imports()));
      }
      compilers.add(trials);
    }
    Map<SourceFile, List<CompileError>> errors = new HashMap<>();
    workers.map(compilers, javac::errors).forEach(errors::putAll);
    return errors;
  }

  private static List<List<TiedFile>> groupsOf(Set<TiedFile> files) {
    int count = files.size();
    int most =
        count < FILES_WORTH_SPLITTING ? count : Math.min(MOST_FILES_PER_COMPILER, count / 2 + 1);
    List<List<TiedFile>> groups = new ArrayList<>();
    for (TiedFile file : files) {
      int place = 0;
      while (place < groups.size()
          && (groups.get(place).size() >= most || !file.mayJoin(groups.get(place)))) {
        place++;
      }
      if (place == groups.size()) {
        groups.add(new ArrayList<>());
      }
      groups.get(place).add(file);
    }
    return groups;
  }
}
