package dev.javaimports.gradle;

import dev.javaimports.buildtool.JavacArguments;
import dev.javaimports.buildtool.UnreadBuild;
import dev.javaimports.engine.run.Job;
import dev.javaimports.files.BuildFiles;
import dev.javaimports.options.Option;
import dev.javaimports.options.Written;
import dev.javaimports.project.FilePatterns;
import dev.javaimports.project.Gap;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.project.SourceRoot;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sources that one task compiles, as {@code describe.gradle} describes them. */
public final class GradleSourceSet implements Job.Style {
  private static final String GIVE_PATHS = "Give --class-path and --source-path.";

  private final Map<String, List<String>> values;
  private final JavacArguments javac;
  private final List<SourceRoot> roots;

  GradleSourceSet(Map<String, List<String>> values) {
    this.values = values;
    List<String> arguments = new ArrayList<>(texts("argument"));
    newerGradleJdk()
        .ifPresent(home -> arguments.add(0, "-source " + JavaLevel.featureOf(home).orElseThrow()));
    this.javac = JavacArguments.of(arguments);
    this.roots = readRoots(javac.charset());
  }

  /** The path of its compile task, such as {@code :app:compileJava}. */
  public String task() {
    return texts("set").get(0);
  }

  /** The folder of its project. */
  public Path directory() {
    return paths("folder").get(0);
  }

  /** Where its project puts what it builds. */
  public Path buildDirectory() {
    return paths("build").get(0);
  }

  /** False if the plugin has run for other projects, and read this one only as their sources. */
  public boolean hasClassPath() {
    return texts("unresolved").isEmpty();
  }

  /** The options that its project gives the plugin. */
  public Map<String, Written> configuration() {
    Map<String, Written> options = new HashMap<>();
    for (Option<?> option : Option.in(Option.Place.GOAL)) {
      List<String> items = texts("item of " + option.name);
      List<String> parts = items.isEmpty() ? texts("value of " + option.name) : items;
      if (!parts.isEmpty()) {
        options.put(option.name, new Written(parts, !items.isEmpty()));
      }
    }
    return options;
  }

  @Override
  public Optional<String> formatter() {
    return UnreadBuild.around(directory()).formatter();
  }

  @Override
  public Optional<String> checkstyle() {
    return UnreadBuild.around(directory()).checkstyle();
  }

  List<String> texts(String key) {
    return values.getOrDefault(key, List.of());
  }

  List<Path> paths(String key) {
    return texts(key).stream().map(name -> Path.of(name).normalize()).distinct().toList();
  }

  private List<SourceRoot> readRoots(Charset charset) {
    List<Path> generated = new ArrayList<>(paths("build"));
    generated.addAll(paths("processed"));
    texts("generator").forEach(task -> generated.addAll(outputsOf(task)));

    Set<Path> folders = new LinkedHashSet<>(paths("root"));
    folders.addAll(paths("processed"));
    List<SourceRoot> all = new ArrayList<>();
    for (Path folder : folders) {
      boolean isGenerated = generated.stream().anyMatch(folder::startsWith);
      all.add(new SourceRoot(folder, charset, isGenerated, List.of(), compiledIn(folder)));
    }
    paths("file").stream()
        .filter(file -> folders.stream().noneMatch(file::startsWith))
        .collect(Collectors.partitioningBy(file -> generated.stream().anyMatch(file::startsWith)))
        .forEach(
            (isGenerated, files) -> {
              if (!files.isEmpty()) {
                all.add(new SourceRoot(directory(), charset, isGenerated, files));
              }
            });
    all.addAll(javac.furtherRoots(directory(), List.copyOf(folders), charset));
    return List.copyOf(all);
  }

  private FilePatterns compiledIn(Path root) {
    List<String> excludes = new ArrayList<>(texts("exclude"));
    paths("skipped").stream()
        .filter(file -> file.startsWith(root))
        .forEach(file -> excludes.add(root.relativize(file).toString()));
    return new FilePatterns(texts("include"), excludes);
  }

  /**
   * The outputs of a task, without folders such as {@code src/main/java}, where people write too.
   */
  private List<Path> outputsOf(String task) {
    List<Path> usual =
        paths("root").stream()
            .filter(root -> root.resolve("../..").normalize().equals(directory().resolve("src")))
            .filter(root -> root.endsWith("java") && !root.endsWith("generated/java"))
            .toList();
    return paths("output of " + task).stream()
        .filter(output -> usual.stream().noneMatch(root -> root.startsWith(output)))
        .toList();
  }

  /** Its roots, in the given encoding if there is one. */
  public List<SourceRoot> roots(@Nullable Charset encoding) {
    return encoding == null ? roots : readRoots(encoding);
  }

  boolean holds(Path file) {
    return roots.stream().anyMatch(root -> !root.generated() && root.holds(file));
  }

  public boolean compiles(Path file) {
    return paths("build").stream().noneMatch(file::startsWith)
        && roots.stream()
            .anyMatch(root -> !root.generated() && root.holds(file) && root.compiles(file));
  }

  public JavaLevel level() {
    return javac
        .level()
        .compiledBy(paths("jdk").stream().findFirst().or(this::newerGradleJdk).orElse(null));
  }

  /** Without a toolchain, the JDK that runs Gradle compiles the code. */
  private Optional<Path> newerGradleJdk() {
    return paths("gradleJdk").stream()
        .filter(home -> JavaLevel.featureOf(home).orElse(0) > Runtime.version().feature())
        .findFirst();
  }

  boolean runsProcessors() {
    return javac.runsProcessors(texts("processors").contains("true"));
  }

  /** The generated sources that may be out of view, both for this set and for those that use it. */
  List<Gap> generatorGaps() {
    List<Gap> gaps = new ArrayList<>();
    for (String task : texts("generator")) {
      List<Path> outputs = outputsOf(task);
      boolean fillsRoot =
          outputs.stream().anyMatch(it -> BuildFiles.overlapsAny(it, paths("root")));
      List<Path> lastRun =
          Stream.concat(outputs.stream(), paths("classes").stream())
              .filter(GradleSourceSet::isFilled)
              .toList();
      String state = lastRun.isEmpty() ? "has not run" : "has not run since its inputs changed";
      gaps.add(
          new Gap(
              Gap.Extent.SOURCES,
              "the output of " + task + ", which " + state,
              "Run gradle " + task() + " first.",
              clues(fillsRoot, lastRun)));
    }
    return gaps;
  }

  /**
   * Gradle does not say which lines configure a task, so the project's whole script is searched.
   */
  private Gap.Clues clues(boolean fillsRoot, List<Path> lastRun) {
    List<Path> usualFolders =
        roots.stream()
            .filter(root -> !root.generated())
            .map(root -> root.directory().resolveSibling(""))
            .filter(folder -> directory().resolve("src").equals(folder.getParent()))
            .distinct()
            .toList();
    String script =
        BuildFiles.GRADLE_SCRIPTS.stream()
            .map(name -> BuildFiles.textOf(directory().resolve(name)))
            .collect(Collectors.joining());
    return new Gap.Clues(script, usualFolders, fillsRoot, lastRun);
  }

  List<Gap> compilerGaps() {
    List<Gap> gaps = new ArrayList<>(javac.gaps(GIVE_PATHS, () -> clues(false, List.of())));
    if (!texts("failure").isEmpty()) {
      String unknown = task() + ", which Gradle could not tell";
      gaps.add(new Gap(Gap.Extent.LIBRARIES, "the dependencies of " + unknown, GIVE_PATHS));
      String generated = "what may be generated for " + unknown;
      gaps.add(new Gap(Gap.Extent.SOURCES, generated, GIVE_PATHS, clues(false, List.of())));
    }
    // A missing toolchain can hide classes only if it is newer than the running JDK, and no release
    // fixes the API.
    boolean mayHaveMore =
        !level().isRelease()
            && texts("absentJdk").stream()
                .anyMatch(version -> Integer.parseInt(version) > Runtime.version().feature());
    if (mayHaveMore) {
      String unseen =
          "the toolchain for Java " + texts("absentJdk").get(0) + ", which was not found";
      gaps.add(new Gap(Gap.Extent.JDK, unseen, "Install it."));
    }
    return gaps;
  }

  private static boolean isFilled(Path output) {
    return Files.isRegularFile(output) || !BuildFiles.childrenOf(output.toFile()).isEmpty();
  }
}
