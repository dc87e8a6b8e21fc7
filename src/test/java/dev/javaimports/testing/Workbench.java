package dev.javaimports.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.Progress;
import dev.javaimports.engine.result.Results;
import dev.javaimports.files.FileStore;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.Gap;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.project.RestOfProject;
import dev.javaimports.project.SourceRoot;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** A small project in a temporary folder, with the real engine and compiler to run on it. */
public final class Workbench {
  public final Path directory;
  public final Path sources;
  public final Map<String, String> options = new HashMap<>();
  public final List<Dependency> dependencies = new ArrayList<>();
  public final List<String> missing = new ArrayList<>();
  public final List<Gap> gaps = new ArrayList<>();
  public JavaLevel level = JavaLevel.running();
  public Charset encoding = UTF_8;
  public boolean hasProcessors;

  /** Sources that only the compiler gets to see, as if a generator or a missing jar had them. */
  public Path unseen;

  /**
   * Holds the JDK's tables for all tests. The entries of sources are keyed by their own folders.
   */
  private static final String SHARED_CACHE = "target/test-cache";

  public Workbench(Path directory) {
    this.directory = directory;
    this.sources = directory.resolve("src");
    options.put("cacheDirectory", SHARED_CACHE);
  }

  public Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  public Path write(String name, byte[] bytes) throws IOException {
    Path file = sources.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  public String read(String name) throws IOException {
    return Files.readString(sources.resolve(name));
  }

  public Compilation compilation() {
    List<SourceRoot> roots = List.of(SourceRoot.of(sources, encoding));
    return new Compilation(
        roots,
        dependencies,
        level,
        missing,
        hasProcessors,
        roots,
        gaps,
        new RestOfProject(List.of(directory), List.of(), List.of()));
  }

  public Results fix() {
    return run(Mode.FIX, FileStore.disk());
  }

  public Results check() {
    return run(Mode.CHECK, FileStore.disk());
  }

  public Results run(Mode mode, FileStore store) {
    return run(mode, store, file -> true);
  }

  public Results run(Mode mode, FileStore store, Predicate<Path> selected) {
    return new Runner(store)
        .run(compilation(), Given.options(options), selected, mode, Progress.NONE);
  }

  /** Runs on a compilation that no bench has made. */
  public static Results runInClone(Compilation code, Map<String, String> options, Mode mode) {
    Options parsed = Given.options(options).with(Option.CACHE_DIRECTORY, Path.of(SHARED_CACHE));
    return new Runner(FileStore.disk()).run(code, parsed, file -> true, mode, Progress.NONE);
  }

  public Results fixAllowingSyntaxErrors() {
    Options parsed = Given.options(options).with(Option.ALLOW_SYNTAX_ERRORS, true);
    return new Runner(FileStore.disk())
        .run(compilation(), parsed, file -> true, Mode.FIX, Progress.NONE);
  }

  /** The findings and the new content of one file, from a check of the selected ones. */
  public List<String> outcomeOf(Path file, Predicate<Path> selected) {
    FileResult result =
        run(Mode.CHECK, FileStore.disk(), selected).files().stream()
            .filter(it -> it.file().equals(file))
            .findFirst()
            .orElseThrow();
    List<String> outcome = messages(List.of(), List.of(result));
    if (result.change() != null) {
      outcome.add(new String(result.change().after(), encoding));
    }
    return outcome;
  }

  /** Each finding as {@code path:line:column: message}, after the run's warnings. */
  public List<String> messages(Results result) {
    return messages(result.warnings(), result.files());
  }

  private List<String> messages(List<String> warnings, List<FileResult> files) {
    List<String> messages = new ArrayList<>(warnings);
    for (FileResult file : files) {
      String name = sources.relativize(file.file()).toString().replace(File.separatorChar, '/');
      file.findings()
          .forEach(
              finding ->
                  messages.add(
                      name
                          + ":"
                          + finding.line()
                          + ":"
                          + finding.column()
                          + ": "
                          + finding.message()));
    }
    return messages;
  }

  /** Compiles a folder of sources into a jar and puts that on the class path. */
  public Path addJar(String name, Path librarySources) throws IOException {
    Path jar = zip(directory.resolve(name), compile(librarySources, List.of()));
    dependencies.add(new Dependency.Binary(jar, Dependency.Reach.DIRECT));
    return jar;
  }

  /** Compiles the project, which must succeed, and returns the class files by entry name. */
  public Map<String, byte[]> compile() throws IOException {
    List<String> flags =
        new ArrayList<>(List.of(level.isRelease() ? "--release" : "-source", "" + level.feature()));
    StringJoiner classPath =
        new StringJoiner(File.pathSeparator).add(directory.resolve("none").toString());
    dependencies.forEach(
        dependency -> classPath.add(((Dependency.Binary) dependency).path().toString()));
    flags.addAll(List.of("-cp", classPath.toString()));
    if (unseen != null) {
      flags.addAll(List.of("-sourcepath", unseen.toString()));
    }
    return compile(sources, flags);
  }

  public Map<String, byte[]> compile(Path root, List<String> flags) throws IOException {
    Path classes = Files.createTempDirectory(directory, "classes");
    List<String> arguments =
        new ArrayList<>(
            List.of("-g:none", "-proc:none", "-encoding", "UTF-8", "-d", classes.toString()));
    arguments.addAll(flags);
    filesIn(root).keySet().stream()
        .filter(name -> name.endsWith(".java"))
        .forEach(name -> arguments.add(root.resolve(name).toString()));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
    assertThat(status).withFailMessage(() -> log.toString(UTF_8)).isZero();
    return filesIn(classes);
  }

  public static Path zip(Path file, Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return file;
  }

  /** The content of every file below a folder, by relative path. */
  public static Map<String, byte[]> filesIn(Path root) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> all = Files.exists(root) ? Files.walk(root) : Stream.empty()) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(
            root.relativize(file).toString().replace(File.separatorChar, '/'),
            Files.readAllBytes(file));
      }
    }
    return files;
  }

  /** Like {@link #filesIn}, with one character per byte so that maps can be compared. */
  public static Map<String, String> comparable(Map<String, byte[]> files) {
    Map<String, String> texts = new TreeMap<>();
    files.forEach((name, bytes) -> texts.put(name, new String(bytes, StandardCharsets.ISO_8859_1)));
    return texts;
  }

  /** A JDK beside the running one that is newer than it and than a version. */
  public static Optional<Path> newerJdk(int version) {
    return Stream.of(
            Path.of(System.getProperty("java.home")).resolveSibling("").toFile().listFiles())
        .map(File::toPath)
        .filter(
            home ->
                JavaLevel.featureOf(home).orElse(0)
                    > Math.max(version, Runtime.version().feature()))
        .findFirst();
  }
}
