package dev.javaimports.resolve.typecheck;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.javaimports.index.SourceFile;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.resolve.scope.GeneratedMembers;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.source.Import;
import dev.javaimports.source.ImportStatement;
import dev.javaimports.source.Javac;
import dev.javaimports.source.Span;
import dev.javaimports.source.scan.TypedCall;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/**
 * Lets javac attribute files in memory with trial imports. Other sources are seen as outlines, with
 * the imports that they are sure to get, so nothing needs to be compiled or even correct.
 */
final class TypeChecker {
  /** An import that javac rejects hides the errors that it would cause, so it counts as many. */
  private static final int BAD_IMPORT_WEIGHT = 100;

  private static final int SURROUNDING_CHARACTERS = 200;

  private final SymbolTable symbols;
  private final Function<SourceFile, List<Import>> sureImports;

  private final List<String> options;

  /** Broken files and those of other languages, which javac must not be offered. */
  private final Set<SourceFile> lackingOutline = ConcurrentHashMap.newKeySet();

  TypeChecker(SymbolTable symbols, Function<SourceFile, List<Import>> sureImports) {
    this.symbols = symbols;
    this.sureImports = sureImports;
    this.options = optionsFor(symbols.index.level());
  }

  /** The errors of each trial's file, all from one compiler. Absent where javac itself failed. */
  Map<SourceFile, List<CompileError>> errors(List<Trial> trials) {
    Map<JavaFileObject, TrialText> units = new LinkedHashMap<>();
    Map<SourceFile, List<CompileError>> errors = new HashMap<>();
    for (Trial trial : trials) {
      TrialText unit = TrialText.of(trial, symbols);
      units.put(new Javac.TextFile(unit::text), unit);
    }
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    StandardJavaFileManager jdk = Javac.borrowFileManager();
    IndexFileManager files =
        new IndexFileManager(jdk, symbols, trials, sureImports, Set.copyOf(lackingOutline));
    boolean hasCrashed = false;
    try {
      JavacTask task = Javac.task(files, diagnostics, options, List.copyOf(units.keySet()));
      Iterator<? extends CompilationUnitTree> trees = task.parse().iterator();
      task.analyze();
      for (Trial trial : trials) {
        errors.put(trial.file(), LooseFits.in(trees.next(), task, trial.rivals()));
      }
      Javac.giveBack(jdk);
    } catch (IOException | RuntimeException | AssertionError | StackOverflowError e) {
      hasCrashed = true; // Wrong code can crash javac.
    }
    if (!files.lackingOutline.isEmpty()) {
      lackingOutline.addAll(files.lackingOutline);
      return errors(trials);
    } else if (hasCrashed) {
      return trials.size() == 1 ? Map.of() : errorsByHalves(trials);
    }
    for (Diagnostic<? extends JavaFileObject> found : diagnostics.getDiagnostics()) {
      TrialText unit =
          found.getKind() == Diagnostic.Kind.ERROR ? units.get(found.getSource()) : null;
      if (unit != null) {
        Objects.requireNonNull(errors.get(unit.file())).addAll(unit.errorsFor(found));
      }
    }
    return errors;
  }

  /** Empty if javac itself failed. */
  <T> Optional<T> ask(Trial trial, Function<TypedFile, T> question) {
    TrialText text = TrialText.of(trial, symbols);
    StandardJavaFileManager jdk = Javac.borrowFileManager();
    IndexFileManager files =
        new IndexFileManager(jdk, symbols, List.of(trial), sureImports, Set.copyOf(lackingOutline));
    Optional<T> answer;
    try {
      JavacTask task =
          Javac.task(
              files, new DiagnosticCollector<>(), options, List.of(new Javac.TextFile(text::text)));
      List<TypedCall> calls = TypedCall.allIn(task, text.toOriginal());
      answer =
          Optional.of(question.apply(new TypedFile(calls, task.getTypes(), task.getElements())));
      Javac.giveBack(jdk);
    } catch (IOException | RuntimeException | AssertionError | StackOverflowError e) {
      answer = Optional.empty();
    }
    return lackingOutline.addAll(files.lackingOutline) ? ask(trial, question) : answer;
  }

  private Map<SourceFile, List<CompileError>> errorsByHalves(List<Trial> trials) {
    Map<SourceFile, List<CompileError>> errors =
        new HashMap<>(errors(trials.subList(0, trials.size() / 2)));
    errors.putAll(errors(trials.subList(trials.size() / 2, trials.size())));
    return errors;
  }

  private static List<String> optionsFor(JavaLevel project) {
    int level = Math.max(8, project.feature());
    List<String> options =
        new ArrayList<>(
            level < Runtime.version().feature()
                ? List.of("-source", Integer.toString(level))
                : Javac.newestSyntax());
    // Go on to the flow analysis despite errors: it is what tells exceptions apart.
    options.addAll(List.of("-XDshould-stop.ifError=FLOW", "-Xdiags:verbose"));
    if (level > 8) {
      project.opened().forEach(name -> options.addAll(opening(name)));
    }
    return options;
  }

  /** The option that brings a module or {@code module/package} of the JDK into view. */
  private static List<String> opening(String name) {
    String[] parts = name.split("/", 2);
    ModuleReference module = ModuleFinder.ofSystem().find(parts[0]).orElse(null);
    if (module == null) {
      return List.of();
    }
    if (parts.length == 1) {
      return List.of("--add-modules", name);
    }
    return module.descriptor().packages().contains(parts[1])
        ? List.of("--add-exports", name + "=ALL-UNNAMED")
        : List.of();
  }

  /**
   * A file's text with imports put in at {@code added}.
   *
   * @param generated the end of each run of generated members, by its start
   */
  private record TrialText(
      SourceFile file, String text, Span added, NavigableMap<Integer, Integer> generated) {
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
              + symbols.generated.writeOut(trial.file(), trial.text().substring(at));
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
              text.substring(
                  position, Math.min(text.length(), position + SURROUNDING_CHARACTERS))));
    }
  }
}
