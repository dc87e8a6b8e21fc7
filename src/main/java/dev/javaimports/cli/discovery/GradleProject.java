package dev.javaimports.cli.discovery;

import dev.javaimports.cli.arguments.OwnCommand;
import dev.javaimports.files.FileStore;
import dev.javaimports.files.Folders;
import dev.javaimports.gradle.GradleBuild;
import dev.javaimports.gradle.GradleSourceSet;
import dev.javaimports.options.Option;
import dev.javaimports.options.Written;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.support.Lazy;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
  private final ProjectFinder finder;
  private final Lazy<Optional<GradleBuild>> build = new Lazy<>(this::read);

  GradleProject(Path directory, ProjectFinder finder) {
    this.directory = directory;
    this.finder = finder;
  }

  private boolean usesCachedAnswer() {
    return !finder.request.has(Option.BUILD_TOOL);
  }

  private Optional<GradleBuild> read() {
    if (!finder.request.has(Option.GRADLE)) {
      finder.warnings.accept(directory + ": Gradle is turned off, so dependencies are unknown.");
      return Optional.empty();
    } else if (usesCachedAnswer()) {
      return GradleBuild.cached(directory, finder.cache, finder.stale);
    }
    try {
      return Optional.of(GradleBuild.read(directory, finder.cache));
    } catch (IOException e) {
      finder.warnings.accept(
          directory
              + ": Gradle did not answer ("
              + e.getMessage()
              + "), so dependencies are unknown."
              + " Give --class-path and --source-path, or if the build has yet to download something, run: "
              + OwnCommand.fetch(finder.request, directory));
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
      return finder.plain.ownerOf(file);
    }
    GradleSourceSet owner = read.ownerOf(file).orElse(null);
    if (owner != null && owner.hasClassPath()) {
      return new SourceSetTarget(finder, read, owner);
    } else if (owner != null) {
      finder.stale.absent(directory, owner.directory());
      return finder.plain.ownerOf(file);
    }
    // Files that Gradle says nothing about are still checked, or a check would pass wrongly.
    BuildTarget guess = finder.plain.ownerOf(file);
    if (guess == null || !read.describes(file) || finder.stale.isOutdated(file)) {
      return guess;
    } else if (usesCachedAnswer() && read.hostOf(file).isEmpty() && read.predates(file)) {
      finder.stale.outdated(directory, Objects.requireNonNull(file.getParent()));
      return guess;
    }
    return null;
  }

  @Override
  public BuildTarget hostOf(Path file) {
    GradleBuild read = build.get().orElse(null);
    GradleSourceSet host = read == null ? null : read.hostOf(file).orElse(null);
    return read == null || host == null || !host.hasClassPath()
        ? finder.plain.hostOf(file)
        : new SourceSetTarget(finder, read, host);
  }

  private record SourceSetTarget(ProjectFinder finder, GradleBuild build, GradleSourceSet set)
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
    public Path project() {
      return build.directory;
    }

    /** An answer in a cache inside the repository may have come with it. */
    @Override
    public boolean hasBeenRun() {
      Path top = FileStore.withoutLinks(Folders.topAround(build.directory).orElse(build.directory));
      Path cache = finder.request.options().get(Option.CACHE_DIRECTORY);
      return finder.request.has(Option.BUILD_TOOL)
          || Folders.holdsEverything(top)
          || !FileStore.withoutLinks(cache).startsWith(top);
    }

    @Override
    public Map<String, Written> configuration() {
      Map<String, Written> values = set.configuration();
      values.keySet().removeAll(Option.OF_CHECK_ALONE);
      return values;
    }

    @Override
    public Optional<String> formatter() {
      return set.formatter();
    }

    @Override
    public Optional<String> checkstyle() {
      return set.checkstyle();
    }

    @Override
    public List<Compilation> compilations(
        Set<Path> files, @Nullable Charset encoding, Consumer<String> warnings) {
      Supplier<String> fetch =
          () -> "To fetch them, run: " + OwnCommand.fetch(finder.request, build.directory);
      return List.of(build.compilation(set, encoding, warnings, fetch));
    }
  }
}
