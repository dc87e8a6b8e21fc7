package dev.javaimports.resolve.typecheck;

import com.sun.source.util.JavacTask;
import dev.javaimports.index.SourceFile;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.source.Import;
import dev.javaimports.source.Javac;
import dev.javaimports.source.scan.AttributedFile;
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
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/**
 * Lets javac attribute files in memory with trial imports. Other sources are seen as outlines, with
 * the imports that they are sure to get, so nothing needs to be compiled or even correct.
 */
final class TypeChecker {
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

  /** What javac has found in one trial. The calls are collected only if they are asked for. */
  private record Analysis(Trial trial, List<CompileError> errors, Supplier<TypedFile> typed) {}

  /** The errors of each trial's file, all from one compiler. Absent where javac itself failed. */
  Map<SourceFile, List<CompileError>> errors(List<Trial> trials) {
    return analyze(
        trials,
        found ->
            found.trial().rivals().isEmpty()
                ? found.errors()
                : Stream.concat(
                        found.errors().stream(),
                        LooseFits.in(found.typed().get(), found.trial().rivals()).stream())
                    .toList());
  }

  /** The answer for each trial's file. Absent where javac itself failed. */
  <T> Map<SourceFile, T> ask(List<Trial> trials, Function<TypedFile, T> question) {
    return analyze(trials, found -> question.apply(found.typed().get()));
  }

  private <T> Map<SourceFile, T> analyze(List<Trial> trials, Function<Analysis, T> question) {
    StandardJavaFileManager jdk = Javac.borrowFileManager();
    IndexFileManager files =
        new IndexFileManager(jdk, symbols, trials, sureImports, Set.copyOf(lackingOutline));
    Map<SourceFile, T> answers = new HashMap<>();
    try {
      for (Analysis found : compile(trials, files)) {
        answers.put(found.trial().file(), question.apply(found));
      }
      Javac.giveBack(jdk);
    } catch (IOException | RuntimeException | AssertionError | StackOverflowError e) {
      answers.clear(); // Wrong code can crash javac.
    }
    if (!files.lackingOutline.isEmpty()) {
      lackingOutline.addAll(files.lackingOutline);
      return analyze(trials, question);
    } else if (answers.isEmpty() && trials.size() > 1) {
      answers.putAll(analyze(trials.subList(0, trials.size() / 2), question));
      answers.putAll(analyze(trials.subList(trials.size() / 2, trials.size()), question));
    }
    return answers;
  }

  private List<Analysis> compile(List<Trial> trials, IndexFileManager files) throws IOException {
    List<TrialText> texts = trials.stream().map(trial -> TrialText.of(trial, symbols)).toList();
    List<Javac.TextFile> units =
        texts.stream().map(text -> new Javac.TextFile(text::text)).toList();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    JavacTask task = Javac.task(files, diagnostics, options, units);
    List<AttributedFile> attributed = AttributedFile.allOf(task);
    Map<JavaFileObject, Integer> places = new HashMap<>();
    List<Analysis> all = new ArrayList<>();
    for (int i = 0; i < trials.size(); i++) {
      int place = i;
      places.put(units.get(i), i);
      all.add(
          new Analysis(
              trials.get(i),
              new ArrayList<>(),
              () ->
                  new TypedFile(
                      attributed.get(place).calls(texts.get(place).toOriginal()),
                      texts
                          .get(place)
                          .faultsAmong(
                              diagnostics.getDiagnostics().stream()
                                  .filter(
                                      it ->
                                          it.getKind() == Diagnostic.Kind.ERROR
                                              && units.get(place).equals(it.getSource()))
                                  .toList()),
                      task.getTypes(),
                      task.getElements())));
    }
    for (Diagnostic<? extends JavaFileObject> found : diagnostics.getDiagnostics()) {
      Integer place =
          found.getKind() == Diagnostic.Kind.ERROR ? places.get(found.getSource()) : null;
      if (place != null && !attributed.get(place).hasBlindLabelAt(found.getPosition())) {
        all.get(place).errors().addAll(texts.get(place).errorsFor(found));
      }
    }
    return all;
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
