package dev.javaimports.cli;

import dev.javaimports.cli.Messages.Kind;
import dev.javaimports.cli.discovery.BuildTarget;
import dev.javaimports.cli.discovery.Project;
import dev.javaimports.cli.discovery.ProjectFinder;
import dev.javaimports.maven.model.MavenModelException;
import dev.javaimports.support.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The Java files of a run, each with its project. A file that is found in a folder or a list counts
 * only if its build compiles it. A file that the user names always counts.
 */
final class SelectedFiles {
  final ProjectFinder projects;
  final WriteLimits limits;
  final Messages messages;
  private final Map<Path, Project> candidates = new LinkedHashMap<>();
  private final Set<Path> named = new HashSet<>();
  private final Set<Path> listed = new HashSet<>();
  private final Set<Path> passedBuilds = new TreeSet<>();

  SelectedFiles(ProjectFinder projects, WriteLimits limits, Messages messages) {
    this.projects = projects;
    this.limits = limits;
    this.messages = messages;
  }

  static boolean isJava(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(".java") && !name.startsWith(".");
  }

  void addNamed(Path file) {
    try {
      candidates.put(file, projects.around(Objects.requireNonNull(file.getParent())));
      named.add(file);
    } catch (MavenModelException e) {
      messages.fail(e);
    }
  }

  /** Adds a file of a list, whose project is sought from {@code start} down. */
  void addListed(Path start, Path file) {
    if (!limits.admits(file)) {
      return;
    }
    try {
      Project project = projects.between(start, file);
      project.requireAllRoots();
      candidates.putIfAbsent(file, project);
      listed.add(file);
    } catch (MavenModelException e) {
      messages.fail(e);
    }
  }

  /** Takes all the paths that the user has named, because each of them gets a search of its own. */
  void addFolder(Path folder, List<Path> operands) {
    new FolderSearch(projects, limits, messages, operands, candidates::putIfAbsent).start(folder);
  }

  /** The files that print mode has to put out, changed or not, in the order given. */
  List<Path> files() {
    return List.copyOf(candidates.keySet());
  }

  /** Sorts the files that pass a test into their targets. */
  Map<BuildTarget, Set<Path>> targets(Predicate<Path> test) {
    Map<Project, List<Path>> byProject = new LinkedHashMap<>();
    for (Map.Entry<Path, Project> candidate : candidates.entrySet()) {
      if (test.test(candidate.getKey())) {
        byProject
            .computeIfAbsent(candidate.getValue(), project -> new ArrayList<>())
            .add(candidate.getKey());
      }
    }
    Map<BuildTarget, Set<Path>> targets = new LinkedHashMap<>();
    for (Map.Entry<Project, List<Path>> entry : byProject.entrySet()) {
      Project project = entry.getKey();
      project.prepare(entry.getValue());
      limits.warnOfRootsOutside(project);
      for (Path file : entry.getValue()) {
        BuildTarget target = project.ownerOf(file);
        if (target == null) {
          target = named.contains(file) ? project.hostOf(file) : inNestedBuild(project, file);
        }
        if (target != null) {
          targets.computeIfAbsent(target, key -> new LinkedHashSet<>()).add(file);
        } else {
          candidates.remove(file);
          messages.add(Kind.DETAIL, file + ": skipped, because the build does not compile it");
        }
      }
    }
    if (!passedBuilds.isEmpty()) {
      messages.accept(
          Words.list(passedBuilds.stream().map(Path::toString).toList())
              + ": not processed, because the outer build does not include what is built there."
              + " To process such a folder, name it too.");
    }
    return targets;
  }

  /**
   * The owner of a listed file in a build inside its project. A search only tells of such builds,
   * because they may be many, and be samples that nobody means to change.
   */
  private @Nullable BuildTarget inNestedBuild(Project outer, Path file) {
    Optional<Path> build = ProjectFinder.nestedBuild(outer, file);
    if (build.isEmpty() || !listed.contains(file)) {
      build.ifPresent(passedBuilds::add);
      return null;
    }
    try {
      Project inner = projects.between(build.get(), file);
      inner.requireAllRoots();
      BuildTarget owner = inner.ownerOf(file);
      return owner != null || inner.equals(outer) ? owner : inNestedBuild(inner, file);
    } catch (MavenModelException e) {
      messages.fail(e);
      return null;
    }
  }
}
