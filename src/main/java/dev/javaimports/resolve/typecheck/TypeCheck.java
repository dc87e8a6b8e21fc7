package dev.javaimports.resolve.typecheck;

import com.sun.source.util.JavacTask;
import dev.javaimports.index.SourceFile;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.parser.AttributedFile;
import dev.javaimports.source.parser.Javac;
import dev.javaimports.support.Workers;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/**
 * Lets javac attribute files in memory. It sees the other sources as outlines, with the imports
 * that they are sure to get, so nothing needs to be compiled or even correct. A name that they
 * leave unresolved fits anything, so an error is always the checked file's own. A wrong choice that
 * breaks only a file's callers goes unnoticed.
 *
 * <p>It takes many files at once, because starting a compiler costs more than most files do. Which
 * of them share one follows from the files alone, never from the number of threads.
 */
public final class TypeCheck {
  final SymbolTable symbols;
  final Function<SourceFile, List<Import>> sureImports;

  /** Broken files and those of other languages, which javac must not be offered. */
  final Set<SourceFile> lackingOutline = ConcurrentHashMap.newKeySet();

  /** {@code sureImports} gives the imports that a file lacks and is sure to get. */
  public TypeCheck(SymbolTable symbols, Function<SourceFile, List<Import>> sureImports) {
    this.symbols = symbols;
    this.sureImports = sureImports;
  }

  /** The answer for each trial's file, unless that file crashes javac. */
  public <T> Map<SourceFile, T> ask(
      List<Trial> trials, int mostPerCompiler, Workers workers, Function<TypedFile, T> question) {
    List<List<Trial>> groups = new ArrayList<>();
    for (Trial trial : trials) {
      int place = 0;
      while (place < groups.size()
          && (groups.get(place).size() >= mostPerCompiler || !trial.mayJoin(groups.get(place)))) {
        place++;
      }
      if (place == groups.size()) {
        groups.add(new ArrayList<>());
      }
      groups.get(place).add(trial);
    }
    Map<SourceFile, T> answers = new HashMap<>();
    workers.map(groups, group -> ask(group, question)).forEach(answers::putAll);
    return answers;
  }

  private <T> Map<SourceFile, T> ask(List<Trial> trials, Function<TypedFile, T> question) {
    StandardJavaFileManager jdk = Javac.borrowFileManager();
    IndexFileManager files = new IndexFileManager(jdk, this, trials);
    Map<SourceFile, T> answers = new HashMap<>();
    try {
      compile(trials, files).forEach(typed -> answers.put(typed.file(), question.apply(typed)));
      Javac.giveBack(jdk);
    } catch (IOException | RuntimeException | AssertionError | StackOverflowError e) {
      answers.clear(); // Wrong code can crash javac.
    }
    if (!files.lackingOutline.isEmpty()) {
      lackingOutline.addAll(files.lackingOutline);
      return ask(trials, question);
    } else if (answers.isEmpty() && trials.size() > 1) {
      answers.putAll(ask(trials.subList(0, trials.size() / 2), question));
      answers.putAll(ask(trials.subList(trials.size() / 2, trials.size()), question));
    }
    return answers;
  }

  private List<TypedFile> compile(List<Trial> trials, IndexFileManager files) throws IOException {
    List<TrialText> texts = trials.stream().map(trial -> TrialText.of(trial, symbols)).toList();
    List<Javac.TextFile> units = texts.stream().map(it -> new Javac.TextFile(it::text)).toList();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    JavacTask task = Javac.task(files, found, optionsFor(symbols.index.level()), units);
    List<AttributedFile> trees = AttributedFile.allOf(task);
    List<List<Diagnostic<?>>> errors = Javac.errorsOfEach(units, found);
    return IntStream.range(0, trials.size())
        .mapToObj(i -> new TypedFile(texts.get(i), trees.get(i), errors.get(i), task))
        .toList();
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
}
