package dev.javaimports.gradle;

import dev.javaimports.buildtool.StaleAnswers;
import dev.javaimports.cache.Cache;
import dev.javaimports.files.BuildFiles;
import dev.javaimports.files.FileStore;
import dev.javaimports.files.Folders;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.Dependency.Reach;
import dev.javaimports.project.Gap;
import dev.javaimports.project.RestOfProject;
import dev.javaimports.project.SourceRoot;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The source sets of a Gradle build. Reading one runs its scripts. */
public final class GradleBuild {

  public final Path directory;
  private final GradleAnswer answer;
  private final List<Path> projects;
  public final List<GradleSourceSet> sets;
  private final Map<Path, List<GradleSourceSet>> byOutput = new HashMap<>();

  private GradleBuild(Path directory, GradleAnswer inRealPaths) {
    // Gradle answers in real paths, while files are asked about as the user spells them.
    String real = "\t" + FileStore.withoutLinks(directory);
    String text =
        inRealPaths
            .text()
            .replace(real + File.separator, "\t" + directory + File.separator)
            .replace(real + "\n", "\t" + directory + "\n");
    answer = new GradleAnswer(text, inRealPaths.askedAt(), inRealPaths.lastUse());
    this.directory = directory;
    projects = answer.paths("project");
    sets = answer.sourceSets();
    for (GradleSourceSet set : sets) {
      for (String key : List.of("classes", "output")) {
        for (Path output : set.paths(key)) {
          byOutput.computeIfAbsent(output, path -> new ArrayList<>()).add(set);
        }
      }
    }
  }

  /** Throws with the reason if Gradle is absent or fails. */
  public static GradleBuild read(Path directory, Cache cache) throws IOException {
    return new GradleBuild(directory, GradleAnswer.ask(directory, /* isOnline= */ false, cache));
  }

  /**
   * Has Gradle download what the build's sources compile against, and caches its answer.
   *
   * @return the dependencies that it could not get
   */
  public static List<String> fetch(Path directory, Cache cache) throws IOException {
    return GradleAnswer.ask(directory, /* isOnline= */ true, cache).sourceSets().stream()
        .flatMap(set -> set.texts("missing").stream())
        .distinct()
        .toList();
  }

  /** The build as the plugin describes each of its projects. */
  public static GradleBuild described(Path directory, List<String> projects) {
    return new GradleBuild(
        directory, GradleAnswer.of(directory, projects, System.currentTimeMillis()));
  }

  /** Keeps this description for the command line. */
  public void leaveIn(Cache cache) {
    answer.leaveIn(cache, directory);
  }

  /** The build as Gradle last described it. It starts no program. */
  public static Optional<GradleBuild> cached(Path directory, Cache cache, StaleAnswers stale) {
    return GradleAnswer.cached(directory, cache, stale)
        .map(answer -> new GradleBuild(directory, answer));
  }

  /** The top of the build whose script is in this folder. Empty if the folder has no script. */
  public static Optional<Path> rootOf(Path folder) {
    if (!hasScript(folder)) {
      return Optional.empty();
    }
    for (Path above : Folders.upToClone(folder)) {
      if (BuildFiles.holdsAny(above, BuildFiles.GRADLE_SETTINGS) || above.endsWith("buildSrc")) {
        return Optional.of(above);
      }
    }
    return Optional.of(folder);
  }

  static boolean hasScript(Path folder) {
    return BuildFiles.holdsAny(folder, BuildFiles.GRADLE_SCRIPTS)
        || BuildFiles.holdsAny(folder, BuildFiles.GRADLE_SETTINGS);
  }

  /** How the user starts this build in a folder. */
  public List<String> commandIn(Path folder) {
    return GradleLauncher.commandOf(directory, folder);
  }

  /** The first source set that compiles a file. */
  public Optional<GradleSourceSet> ownerOf(Path file) {
    return sets.stream().filter(set -> set.holds(file) && set.compiles(file)).findFirst();
  }

  /** The first source set with a root around the file, even if its patterns exclude the file. */
  public Optional<GradleSourceSet> hostOf(Path file) {
    return sets.stream().filter(set -> set.holds(file)).findFirst();
  }

  /** Whether the file's project has source sets. An Android project, for one, has none. */
  public boolean describes(Path file) {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      if (projects.contains(folder) || hasScript(folder) || folder.endsWith("buildSrc")) {
        return sets.stream().map(GradleSourceSet::directory).anyMatch(folder::equals);
      }
    }
    return false;
  }

  /**
   * Whether a file may have come to its place after Gradle was asked. A script that makes a source
   * set of each folder of {@code src} takes in such a file without any change to itself.
   */
  public boolean predates(Path file) {
    Path path = file;
    while (path != null
        && !projects.contains(path)
        && path.toFile().lastModified() <= answer.askedAt()) {
      path = path.getParent();
    }
    return path != null && !projects.contains(path);
  }

  /**
   * What the compiler would see, with the build's other source sets as sources. A warning about
   * dependencies that are not downloaded ends with the {@code fetchAdvice}.
   */
  public Compilation compilation(
      GradleSourceSet set,
      @Nullable Charset encoding,
      Consumer<String> warnings,
      Supplier<String> fetchAdvice) {
    List<Dependency> dependencies = new ArrayList<>();
    List<String> missing = new ArrayList<>(set.texts("missing"));
    Set<Gap> gaps = new LinkedHashSet<>(set.generatorGaps());
    gaps.addAll(set.compilerGaps());
    Set<GradleSourceSet> seen = new HashSet<>(Set.of(set));
    Set<Path> transitive = Set.copyOf(set.paths("transitive"));
    for (Path entry : set.paths("entry")) {
      Reach reach = transitive.contains(entry) ? Reach.TRANSITIVE : Reach.DIRECT;
      List<GradleSourceSet> producers = byOutput.getOrDefault(entry, List.of());
      for (GradleSourceSet other : producers) {
        if (seen.add(other)) {
          Reach nearness = other.directory().equals(set.directory()) ? Reach.MODULE : reach;
          other
              .roots(encoding)
              .forEach(root -> dependencies.add(new Dependency.Sources(root, nearness)));
          gaps.addAll(other.generatorGaps());
        }
      }
      if (producers.isEmpty() && Files.exists(entry)) {
        dependencies.add(new Dependency.Binary(entry, reach));
      } else if (producers.isEmpty()) {
        missing.add(entry.toString());
      }
    }
    for (String cause : set.texts("failure")) {
      String remedy = "Make that task work, or give --class-path and --source-path.";
      warnings.accept(
          set.task() + ": Gradle could not tell all about it (" + cause + "). " + remedy);
    }
    if (!missing.isEmpty()) {
      String more = missing.size() > 1 ? " and " + (missing.size() - 1) + " more" : "";
      String remedy =
          set.texts("missing").isEmpty()
              ? "To build them, run: " + GradleLauncher.commandOf(directory) + " " + set.task()
              : fetchAdvice.get();
      warnings.accept(
          set.task() + ": cannot see the classes of " + missing.get(0) + more + ". " + remedy);
    }
    return new Compilation(
        set.roots(encoding),
        dependencies,
        set.level(),
        missing,
        set.runsProcessors(),
        writtenRoots(encoding),
        List.copyOf(gaps),
        new RestOfProject(
            List.of(directory),
            set.texts("generator").isEmpty() ? List.of() : set.paths("classes"),
            rootsCompiledAfter(set, encoding)));
  }

  /** The roots of all the source sets, without generated ones. */
  public List<SourceRoot> writtenRoots(@Nullable Charset encoding) {
    return sets.stream()
        .flatMap(each -> each.roots(encoding).stream())
        .filter(root -> !root.generated())
        .distinct()
        .toList();
  }

  /**
   * The roots of the project's other source sets that use this one's classes, such as its tests.
   */
  private List<SourceRoot> rootsCompiledAfter(GradleSourceSet set, @Nullable Charset encoding) {
    List<Path> classes = set.paths("classes");
    return sets.stream()
        .filter(other -> other.directory().equals(set.directory()))
        .filter(other -> !Collections.disjoint(other.paths("entry"), classes))
        .flatMap(other -> other.roots(encoding).stream())
        .toList();
  }
}
