package dev.javaimports.cli.discovery;

import dev.javaimports.buildtool.StaleAnswers;
import dev.javaimports.cache.Cache;
import dev.javaimports.cli.arguments.Request;
import dev.javaimports.gradle.GradleBuild;
import dev.javaimports.gradle.GradleSourceSet;
import dev.javaimports.options.Option;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.support.Lazy;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A Gradle build. It owns what its source sets compile, and is read when a file first needs it. */
final class GradleProject implements Project {
  private final Path directory;
  private final Project fallback;
  private final StaleAnswers stale;
  private final boolean usesCachedAnswer;
  private final Supplier<String> fetchCommand;
  private final Lazy<Optional<GradleBuild>> build;

  GradleProject(
      Path directory,
      Request request,
      Cache cache,
      Project fallback,
      StaleAnswers stale,
      Supplier<String> fetchCommand,
      Consumer<String> warnings) {
    this.directory = directory;
    this.fetchCommand = fetchCommand;
    this.fallback = fallback;
    this.stale = stale;
    usesCachedAnswer = !request.has(Option.BUILD_TOOL);
    build = new Lazy<>(() -> read(request, cache, warnings));
  }

  private Optional<GradleBuild> read(Request request, Cache cache, Consumer<String> warnings) {
    if (!request.has(Option.GRADLE)) {
      warnings.accept(directory + ": Gradle is turned off, so dependencies are unknown.");
      return Optional.empty();
    } else if (usesCachedAnswer) {
      return GradleBuild.cached(directory, cache, stale);
    }
    try {
      return Optional.of(GradleBuild.read(directory, cache));
    } catch (IOException e) {
      warnings.accept(
          directory
              + ": Gradle did not answer ("
              + e.getMessage()
              + "), so dependencies are unknown."
              + " Give --class-path and --source-path, or if the build has yet to download something, run: "
              + fetchCommand.get());
      return Optional.empty();
    }
  }

  /** Whether a build in this folder would be a test's fixture or a task's output. */
  boolean holdsAsData(Path folder) {
    for (Path name : directory.relativize(folder)) {
      if (name.endsWith("src") || name.endsWith("build")) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<Path> unlistedRoots(Predicate<Path> isSearched) {
    GradleBuild read = isSearched.test(directory) ? build.get().orElse(null) : null;
    return read == null
        ? List.of()
        : read.writtenRoots(null).stream().map(SourceRoot::directory).toList();
  }

  @Override
  public @Nullable BuildTarget ownerOf(Path file) {
    GradleBuild read = build.get().orElse(null);
    if (read == null) {
      return fallback.ownerOf(file);
    }
    GradleSourceSet owner = read.ownerOf(file).orElse(null);
    if (owner != null) {
      return new SourceSetTarget(read, owner, fetchCommand);
    }
    // Files that Gradle says nothing about are still checked, or a check would pass wrongly.
    BuildTarget guess = fallback.ownerOf(file);
    if (guess == null || !read.describes(file) || stale.isOutdated(file)) {
      return guess;
    } else if (usesCachedAnswer && read.hostOf(file).isEmpty() && read.predates(file)) {
      stale.outdated(directory, Objects.requireNonNull(file.getParent()));
      return guess;
    }
    return null;
  }

  @Override
  public BuildTarget hostOf(Path file) {
    return build
        .get()
        .flatMap(
            read ->
                read.hostOf(file)
                    .<BuildTarget>map(set -> new SourceSetTarget(read, set, fetchCommand)))
        .orElseGet(() -> fallback.hostOf(file));
  }

  private record SourceSetTarget(
      GradleBuild build, GradleSourceSet set, Supplier<String> fetchCommand)
      implements BuildTarget {
    @Override
    public String name() {
      return "Gradle task " + set.task();
    }

    @Override
    public Path directory() {
      return set.directory();
    }

    @Override
    public boolean hasBeenRun() {
      return true;
    }

    @Override
    public Optional<String> formatter() {
      return UnreadBuild.around(set.directory()).formatter();
    }

    @Override
    public Optional<String> checkstyle() {
      return UnreadBuild.around(set.directory()).checkstyle();
    }

    @Override
    public List<Compilation> compilations(
        Set<Path> files, @Nullable Charset encoding, Consumer<String> warnings) {
      return List.of(build.compilation(set, encoding, warnings, fetchCommand));
    }
  }
}
