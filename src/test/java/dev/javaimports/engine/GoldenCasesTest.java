package dev.javaimports.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Results;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.Gap;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each folder of {@code src/test/resources/cases}, with each kind of line end. The layout of a
 * case is in {@code docs/contributing.md}.
 */
@Execution(ExecutionMode.CONCURRENT)
class GoldenCasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final Map<String, String> LINE_ENDS =
      Map.of("LF", "\n", "CRLF", "\r\n", "CR", "\r");

  /** The jar of each case that has one. It is compiled and indexed once for all the case's runs. */
  private static final Map<Path, Path> LIBRARIES = new ConcurrentHashMap<>();

  @TempDir private static Path libraries;

  static Stream<Arguments> cases() {
    return names()
        .flatMap(
            name ->
                Stream.of("LF", "CRLF", "CR")
                    .limit(Boolean.getBoolean("updateCases") ? 1 : 3)
                    .map(ending -> Arguments.of(name, ending)));
  }

  @ParameterizedTest(name = "{0} with {1}")
  @MethodSource("cases")
  void holds(String name, String ending, @TempDir Path folder) throws IOException {
    Path home = CASES.resolve(name);
    Properties settings = settingsOf(home);
    assumeItsJdk(settings);
    Workbench bench = benchFor(home, settings, folder);
    Map<String, String> input = textsIn(home.resolve("in"), LINE_ENDS.get(ending));
    for (Map.Entry<String, String> file : input.entrySet()) {
      bench.write(file.getKey(), file.getValue());
    }

    Results check = bench.check();
    List<String> findings = bench.messages(check);
    assertThat(check.files())
        .as("silence counts only if every file was processed")
        .map(FileResult::file)
        .containsExactlyInAnyOrderElementsOf(
            input.keySet().stream()
                .filter(it -> it.endsWith(".java"))
                .map(bench.sources::resolve)
                .toList());
    assertThat(textsIn(bench.sources, "\n")).as("check writes nothing").isEqualTo(input);
    assertThat(bench.messages(bench.fix())).as("fix agrees with check").isEqualTo(findings);
    Map<String, String> output = textsIn(bench.sources, "\n");
    if (Boolean.getBoolean("updateCases")) {
      update(home, input, output, findings);
    }

    Map<String, String> expected = new TreeMap<>(input);
    expected.putAll(textsIn(home.resolve("out"), LINE_ENDS.get(ending)));
    assertThat(output).isEqualTo(expected);
    assertThat(findings.stream().map(GoldenCasesTest::withoutJdkVersion))
        .containsExactlyElementsOf(Files.readAllLines(home.resolve("findings.txt")));
    assertThat(bench.fix().files())
        .as("a second run changes nothing")
        .allMatch(file -> file.change() == null);
    if (ending.equals("LF") && Boolean.parseBoolean(settings.getProperty("compiles", "true"))) {
      assertThat(bench.compile()).isNotEmpty();
    }
  }

  static Stream<String> names() {
    return Stream.of(CASES.toFile().list()).sorted();
  }

  /** The run on one file comes first, while the cache knows nothing of the others. */
  @ParameterizedTest
  @MethodSource("names")
  void aFileAloneGetsWhatItGetsInAFullRun(String name, @TempDir Path folder) throws IOException {
    Path home = CASES.resolve(name);
    Map<String, String> input = textsIn(home.resolve("in"), "\n");
    Properties settings = settingsOf(home);
    assumeItsJdk(settings);
    Map<String, String> intact = new TreeMap<>(input);
    intact.putAll(textsIn(home.resolve("out"), "\n"));
    for (String chosen : input.keySet().stream().filter(it -> it.endsWith(".java")).toList()) {
      Map<String, String> amongFixed = new TreeMap<>(intact);
      amongFixed.put(chosen, input.get(chosen));
      for (Map<String, String> project : Stream.of(input, amongFixed).distinct().toList()) {
        Workbench bench = benchFor(home, settings, Files.createTempDirectory(folder, "project"));
        for (Map.Entry<String, String> each : project.entrySet()) {
          bench.write(each.getKey(), each.getValue());
        }
        Path file = bench.sources.resolve(chosen);
        assertThat(bench.outcomeOf(file, file::equals))
            .as(chosen)
            .isEqualTo(bench.outcomeOf(file, any -> true));
      }
    }
  }

  private static void assumeItsJdk(Properties settings) {
    assumeTrue(
        Runtime.version().feature() >= Integer.parseInt(settings.getProperty("jdk", "17")),
        "needs a newer JDK");
  }

  /** The wording of a syntax error is javac's, which varies. */
  private static String withoutJdkVersion(String finding) {
    return finding.replaceFirst("syntax error: .*", "syntax error");
  }

  private static Properties settingsOf(Path home) throws IOException {
    Properties settings = new Properties();
    try (Reader in = Files.newBufferedReader(home.resolve("case.properties"))) {
      settings.load(in);
    }
    return settings;
  }

  private static Workbench benchFor(Path home, Properties settings, Path folder)
      throws IOException {
    Workbench bench = new Workbench(folder);
    settings
        .stringPropertyNames()
        .forEach(key -> bench.options.put(key, settings.getProperty(key)));
    String level =
        settings.getProperty(
            "release", settings.getProperty("source", settings.getProperty("jdk", "17")));
    bench.level = new JavaLevel(Integer.parseInt(level), settings.containsKey("release"));
    bench.hasProcessors = settings.containsKey("processors");
    if (settings.containsKey("missing")) {
      bench.missing.add(settings.getProperty("missing"));
    }
    if (settings.containsKey("generator")) {
      bench.gaps.add(generatorOf(home, settings, bench));
    }
    if (Files.exists(home.resolve("unseen"))) {
      bench.unseen = home.resolve("unseen");
    }
    if (Files.exists(home.resolve("lib"))) {
      Path jar = LIBRARIES.computeIfAbsent(home, key -> libraryOf(home));
      bench.dependencies.add(new Dependency.Binary(jar, Dependency.Reach.DIRECT));
    }
    return bench;
  }

  private static Path libraryOf(Path home) {
    try {
      return new Workbench(Files.createTempDirectory(libraries, "case"))
          .addJar("lib.jar", home.resolve("lib"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Gap generatorOf(Path home, Properties settings, Workbench bench)
      throws IOException {
    Path inputs = bench.directory.resolve("module/src/main");
    for (Map.Entry<String, byte[]> input : Workbench.filesIn(home.resolve("inputs")).entrySet()) {
      bench.write(inputs.resolve(input.getKey()).toString(), input.getValue());
    }
    return new Gap(
        Gap.Extent.SOURCES,
        "the generator",
        "Run it.",
        new Gap.Clues(
            settings.getProperty("generator"), List.of(inputs), settings.containsKey("fillsRoot")));
  }

  private static Map<String, String> textsIn(Path root, String lineEnd) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    Workbench.filesIn(root)
        .forEach((name, bytes) -> texts.put(name, withLineEnd(new String(bytes, UTF_8), lineEnd)));
    return texts;
  }

  private static String withLineEnd(String text, String lineEnd) {
    return lineEnd.equals("\n") ? text : text.replace("\r\n", "\n").replace("\n", lineEnd);
  }

  private static void update(
      Path home, Map<String, String> input, Map<String, String> output, List<String> findings)
      throws IOException {
    for (String name : input.keySet()) {
      Path file = home.resolve("out").resolve(name);
      Files.deleteIfExists(file);
      if (!input.get(name).equals(output.get(name))) {
        Files.createDirectories(file.getParent());
        Files.writeString(file, output.get(name));
      }
    }
    Files.write(
        home.resolve("findings.txt"),
        findings.stream().map(GoldenCasesTest::withoutJdkVersion).toList());
  }
}
