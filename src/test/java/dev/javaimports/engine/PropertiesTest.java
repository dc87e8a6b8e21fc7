package dev.javaimports.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.Progress;
import dev.javaimports.files.FileStore;
import dev.javaimports.options.Option;
import dev.javaimports.source.parser.Javac;
import dev.javaimports.support.Workers;
import dev.javaimports.testing.Given;
import dev.javaimports.testing.Runner;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The promises, tried on generated programs. {@code -Dseeds=N} tries more of them. */
class PropertiesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 12);

  @TempDir static Path shared;
  private static Map<String, String> program;
  private static Map<String, String> classFiles;

  @TempDir Path folder;

  @BeforeAll
  static void generateAProgramThatCompiles() throws IOException {
    Workbench bench = new Workbench(shared);
    for (int seed = 0; seed < SEEDS; seed++) {
      ProgramGenerator generator = new ProgramGenerator(seed);
      writeAll(bench, generator.libraries());
      writeAll(bench, generator.users(100));
    }
    for (Set<Path> failing = filesWithErrors(bench);
        !failing.isEmpty();
        failing = filesWithErrors(bench)) {
      for (Path file : failing) {
        Files.delete(file);
      }
    }
    program = Workbench.comparable(Workbench.filesIn(bench.sources));
    classFiles = Workbench.comparable(bench.compile());
    assertThat(program.keySet())
        .filteredOn(name -> name.contains("User"))
        .hasSizeGreaterThan(SEEDS * 10);
  }

  private static Set<Path> filesWithErrors(Workbench bench) throws IOException {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    StandardJavaFileManager manager = Javac.borrowFileManager();
    List<JavaFileObject> files = new ArrayList<>();
    manager
        .getJavaFileObjectsFromPaths(
            Workbench.filesIn(bench.sources).keySet().stream().map(bench.sources::resolve).toList())
        .forEach(files::add);
    Javac.task(manager, diagnostics, List.of("-XDshould-stop.ifError=FLOW"), files).analyze();
    return diagnostics.getDiagnostics().stream()
        .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
        .map(found -> Path.of(found.getSource().toUri()))
        .collect(Collectors.toSet());
  }

  private static void writeAll(Workbench bench, Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      bench.write(file.getKey(), file.getValue());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "keep, false, true, keep, javadoc",
    "expand, false, false, intellij, none",
    "keep, true, false, eclipse, none",
    "expand, true, true, keep, google"
  })
  void workingCodeKeepsItsMeaningAndASecondRunChangesNothing(
      String wildcards, String shorten, String repair, String order, String format)
      throws IOException {
    Workbench bench = new Workbench(folder);
    writeAll(bench, program);
    bench.options.putAll(
        Map.of(
            "wildcards", wildcards, "shortenQualified", shorten, "order", order, "format", format));
    bench.options.put("repair", repair);

    List<String> first = bench.messages(bench.fix());

    assertThat(first).anyMatch(message -> message.contains("unused import"));
    assertThat(first)
        .filteredOn(
            message ->
                message.matches(
                    ".*(missing import|no import found|moved|not exist|ambiguous|bug|error).*"))
        .isEmpty();
    Map<String, String> compiled = Workbench.comparable(bench.compile());
    assertThat(classFiles.keySet())
        .filteredOn(name -> !classFiles.get(name).equals(compiled.get(name)))
        .isEmpty();
    assertThat(bench.messages(bench.check())).isEmpty();
  }

  @Test
  void codeTokensAndOwnLineCommentsStay() throws IOException {
    Workbench bench = new Workbench(folder);
    writeAll(bench, program);
    bench.fix();
    for (Map.Entry<String, String> file : program.entrySet()) {
      assertThat(withoutImports(bench.read(file.getKey())))
          .isEqualTo(withoutImports(file.getValue()));
    }
  }

  private static String withoutImports(String text) {
    return text.replaceAll("import [^;]*;|// why|// note(?=\n)", "").replaceAll("\\s", "");
  }

  @Test
  void threadsFileOrderAndCacheStateDoNotMatter() throws IOException {
    Workbench bench = new Workbench(folder);
    for (Map.Entry<String, String> file : program.entrySet()) {
      bench.write(file.getKey(), file.getValue().replaceAll("import [^;]*;", ""));
    }
    List<String> expected = check(bench, 1, 0, "cold");
    assertThat(expected).anyMatch(message -> message.contains("missing import"));
    assertThat(check(bench, 7, 1, "cold")).isEqualTo(expected);
    assertThat(check(bench, 3, 2, "other")).isEqualTo(expected);
  }

  @Test
  void aFileWithoutImportsGetsAloneWhatItGetsInAFullRun() throws IOException {
    List<String> users = new ArrayList<>(program.keySet());
    users.removeIf(name -> !name.contains("User"));
    Collections.shuffle(users, new Random(0));
    List<String> outcomes = new ArrayList<>();
    for (String name : users.subList(0, SEEDS)) {
      Workbench bench = new Workbench(Files.createTempDirectory(folder, "project"));
      writeAll(bench, program);
      Path file = bench.write(name, program.get(name).replaceAll("import [^;]*;", ""));
      List<String> alone = bench.outcomeOf(file, file::equals);
      assertThat(alone).as(name).isEqualTo(bench.outcomeOf(file, any -> true));
      outcomes.addAll(alone);
    }
    assertThat(outcomes).anyMatch(message -> message.contains("missing import"));
  }

  private List<String> check(Workbench bench, int threads, int shuffleSeed, String cacheName) {
    FileStore shuffled =
        new FileStore() {
          @Override
          public List<Path> list(Path directory, Consumer<String> warnings) {
            List<Path> files = FileStore.disk().list(directory, warnings);
            Collections.shuffle(files, new Random(shuffleSeed));
            return files;
          }

          @Override
          public byte[] read(Path file) throws IOException {
            return FileStore.disk().read(file);
          }
        };
    Runner engine = new Runner(shuffled, new Workers(threads));
    return bench.messages(
        engine.run(
            bench.compilation(),
            Given.options(bench.options).with(Option.CACHE_DIRECTORY, folder.resolve(cacheName)),
            file -> true,
            Mode.CHECK,
            Progress.NONE));
  }
}
