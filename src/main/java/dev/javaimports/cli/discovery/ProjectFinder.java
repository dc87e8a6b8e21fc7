package dev.javaimports.cli.discovery;

import dev.javaimports.bazel.BazelWorkspace;
import dev.javaimports.buildtool.StaleAnswers;
import dev.javaimports.cache.Cache;
import dev.javaimports.cli.arguments.OwnCommand;
import dev.javaimports.cli.arguments.Request;
import dev.javaimports.files.BuildFiles;
import dev.javaimports.files.FileStore;
import dev.javaimports.files.Folders;
import dev.javaimports.gradle.GradleBuild;
import dev.javaimports.maven.model.MavenModelException;
import dev.javaimports.maven.offline.MavenWorkspace;
import dev.javaimports.options.Option;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the project that is responsible for a path, and reads each project once. */
public final class ProjectFinder {
  private static final Pattern DATA = Pattern.compile("(^|/)(src/[^/]+/|target(/|$))");

  final Request request;
  final Cache cache;
  final Consumer<String> warnings;
  private final ImpliedRoots impliedRoots;
  public final Project plain;
  public final StaleAnswers stale = new StaleAnswers();
  private final Map<Path, @Nullable Project> byFolder = new HashMap<>();
  private final List<MavenProject> reactors = new ArrayList<>();

  public ProjectFinder(Request request, Cache cache, FileStore store, Consumer<String> warnings) {
    this.request = request;
    this.cache = cache;
    this.warnings = warnings;
    impliedRoots = new ImpliedRoots(store, request.options().find(Option.ENCODING).orElse(null));
    plain = new PlainProject(request, impliedRoots, List.of());
  }

  /** The project of the nearest build file at or above a folder, else the plain one. */
  public Project around(Path start) {
    boolean hasLeftClone = false;
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      Project project = at(folder);
      // A POM above a clone has nothing to do with it, unless it names sources in it.
      if (project != null
          && (!hasLeftClone
              || (project instanceof MavenProject maven
                  && !maven.sourceFolders(start).isEmpty()))) {
        return project;
      }
      hasLeftClone |= Folders.isClone(folder);
    }
    return plain;
  }

  /** The project that a search from {@code start} is in when it reaches a file. */
  public Project between(Path start, Path file) {
    Project project = around(start);
    Path folder = start;
    for (Path name : start.relativize(file)) {
      folder = folder.resolve(name);
      project = entering(project, folder);
    }
    return project;
  }

  /**
   * A path as its project spells it. The spelling differs if a link leads from outside into a
   * project.
   */
  public Path throughLinks(Path path) {
    try {
      Path real = path.toRealPath();
      return !real.equals(path)
              && around(path) instanceof PlainProject
              && !(around(real) instanceof PlainProject)
          ? real
          : path;
    } catch (IOException | MavenModelException e) {
      return path; // The code that goes on to use the path reports the fault.
    }
  }

  /** Call it once the targets have been processed, which shows what each build lacks. */
  public void tellWhatIsMissing(Consumer<String> notes) {
    reactors.forEach(reactor -> reactor.workspace.dependencyWarning().forEach(warnings));
    stale.tell(warnings, notes, folder -> OwnCommand.ask(request, folder));
  }

  /** The project of a folder whose parent belongs to {@code outer}. */
  public Project entering(Project outer, Path folder) {
    boolean isOpen =
        outer instanceof PlainProject
            || (outer instanceof GradleProject gradle && !gradle.holdsAsData(folder));
    Project inner = isOpen ? at(folder) : null;
    return inner != null ? inner : outer;
  }

  /**
   * The outermost build between a project and a file that it does not compile. One in {@code
   * src/it/demo} or {@code target} is a fixture or an output, and does not count.
   */
  public static Optional<Path> nestedBuild(Project outer, Path file) {
    Path build = null;
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      if (outer.accountsFor(folder)) {
        Path own = folder;
        return Optional.ofNullable(build).filter(inner -> !isData(own.relativize(inner)));
      } else if (BuildFiles.isBuild(folder)) {
        build = folder;
      }
    }
    return Optional.empty();
  }

  /** Takes a folder's path from a build's own. */
  public static boolean isData(Path relative) {
    return DATA.matcher(relative.toString().replace(File.separatorChar, '/')).find();
  }

  private @Nullable Project at(Path folder) {
    if (request.has(Option.CLASS_PATH) || request.has(Option.SOURCE_PATH)) {
      return null;
    }
    if (!byFolder.containsKey(folder)) {
      byFolder.put(folder, read(folder));
    }
    return byFolder.get(folder);
  }

  private @Nullable Project read(Path folder) {
    MavenProject maven = folder.resolve("pom.xml").toFile().isFile() ? reactor(folder) : null;
    // Some workspaces keep a POM only to publish or to list dependencies.
    if (BazelWorkspace.isRoot(folder) && (maven == null || !hasSources(maven))) {
      return new BazelProject(
          new BazelWorkspace(
              folder, cache, warnings, request.has(Option.BUILD_TOOL) ? null : stale),
          new PlainProject(request, impliedRoots, List.of("the Bazel target's dependencies")),
          stale);
    }
    return maven != null ? maven : gradle(folder);
  }

  private @Nullable Project gradle(Path folder) {
    Path root = GradleBuild.rootOf(folder).orElse(null);
    if (root == null) {
      return null;
    }
    return root.equals(folder) ? new GradleProject(root, this) : at(root);
  }

  private static boolean hasSources(MavenProject maven) {
    return maven.sourceFolders(maven.directory()).stream().anyMatch(it -> it.toFile().exists());
  }

  private MavenProject reactor(Path folder) {
    for (MavenProject known : reactors) {
      if (known.accountsFor(folder)) {
        return known;
      }
    }
    MavenWorkspace workspace =
        MavenWorkspace.find(folder, request.options().find(Option.REPOSITORY).orElse(null), cache)
            .orElseThrow();
    MavenProject project = new MavenProject(workspace, impliedRoots);
    reactors.add(project);
    return project;
  }
}
