package dev.javaimports.cli.run;

import dev.javaimports.cli.Messages;
import dev.javaimports.cli.Messages.Kind;
import dev.javaimports.cli.discovery.BuildTarget;
import dev.javaimports.cli.discovery.MavenProject;
import dev.javaimports.cli.discovery.Project;
import dev.javaimports.cli.discovery.ProjectFinder;
import dev.javaimports.maven.MavenModelException;
import dev.javaimports.project.FileStore;
import dev.javaimports.project.support.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * The Java files of a run, each with its project. A file that is found in a folder or a list counts
 * only if its build compiles it. A file that the user names always counts.
 */
final class SelectedFiles {
  private final ProjectFinder projects;
  private final WriteLimits limits;
  private final Messages messages;
  private final Map<Path, Project> candidates = new LinkedHashMap<>();
  private final Set<Path> named = new HashSet<>();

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

  /** Adds a file as a search of {@code start} would find it. */
  void addListed(Path start, Path file) {
    if (!limits.admits(file)) {
      return;
    }
    try {
      Project project = projects.between(start, file);
      project.requireAllRoots();
      candidates.putIfAbsent(file, project);
    } catch (MavenModelException e) {
      messages.fail(e);
    }
  }

  void addFolder(Path folder) {
    try {
      Project project = projects.around(folder);
      project.requireAllRoots();
      if (project instanceof MavenProject maven
          && maven.sourceFolders(folder).stream().noneMatch(Files::exists)) {
        messages.accept(
            (folder + ": holds no source root of the Maven project in " + maven.directory())
                + ". To process its files, name them or give --source-path.");
      }
      search(folder, project);
    } catch (MavenModelException e) {
      messages.fail(e);
    }
  }

  private void search(Path folder, Project project) {
    if (project instanceof MavenProject maven) {
      maven.requireAllRoots();
      for (Path sources : maven.sourceFolders(folder)) {
        for (Path file : new TreeSet<>(FileStore.disk().list(sources, messages))) {
          if (isJava(file) && limits.admits(file, sources)) {
            candidates.putIfAbsent(file, project);
          }
        }
      }
      return;
    }
    // Links to folders, such as Bazel's to its output, lead out of what the user asked for.
    for (Path child : children(folder)) {
      if (isJava(child) && Files.isRegularFile(child) && limits.admits(child)) {
        candidates.putIfAbsent(child, project);
      } else if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)
          && !child.getFileName().toString().startsWith(".")) {
        try {
          search(child, projects.entering(project, child));
        } catch (MavenModelException e) {
          messages.fail(e);
        }
      }
    }
  }

  private Set<Path> children(Path folder) {
    try {
      return new TreeSet<>(Folders.list(folder));
    } catch (IOException e) {
      messages.accept(folder + ": cannot be listed (" + e + "). Check its permissions.");
      return Set.of();
    }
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
        if (target == null && named.contains(file)) {
          target = project.hostOf(file);
        }
        if (target != null) {
          targets.computeIfAbsent(target, key -> new LinkedHashSet<>()).add(file);
        } else {
          candidates.remove(file);
          messages.add(Kind.DETAIL, file + ": skipped, because the build does not compile it");
        }
      }
    }
    return targets;
  }
}
