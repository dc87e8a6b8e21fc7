package dev.javaimports.cli;

import dev.javaimports.cli.Messages.Kind;
import dev.javaimports.cli.discovery.MavenProject;
import dev.javaimports.cli.discovery.Project;
import dev.javaimports.cli.discovery.ProjectFinder;
import dev.javaimports.files.BuildFiles;
import dev.javaimports.files.FileStore;
import dev.javaimports.files.Folders;
import dev.javaimports.git.IgnoredFiles;
import dev.javaimports.maven.model.MavenModelException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/**
 * Finds the Java files in a folder that the user has named. It stops where {@code git diff} would
 * not show a change: at what git ignores, and at another repository or work tree.
 *
 * @param operands all that the user has named
 * @param found takes each file with the project that is to say whether it counts
 */
record FolderSearch(
    ProjectFinder projects,
    WriteLimits limits,
    Messages messages,
    List<Path> operands,
    BiConsumer<Path, Project> found) {
  /** Where a search has started, and what git says of the files there. */
  private record Start(Path folder, IgnoredFiles ignored, boolean isInClone) {}

  void start(Path folder) {
    try {
      Project project = projects.around(folder);
      Start start =
          new Start(
              folder,
              IgnoredFiles.below(
                  folder,
                  text -> messages.add(limits.writesSources ? Kind.WARNING : Kind.DETAIL, text)),
              Folders.cloneAround(folder).isPresent());
      enter(folder, project, start);
    } catch (MavenModelException e) {
      messages.fail(e);
    }
  }

  /** Maven's roots are listed and not searched for, because they may be anywhere. */
  private void enter(Path folder, Project project, Start start) {
    if (project instanceof MavenProject maven) {
      maven.requireAllRoots();
      List<Path> roots = maven.sourceFolders(folder);
      if (folder.equals(start.folder()) && roots.stream().noneMatch(Files::exists)) {
        messages.accept(
            (folder + ": holds no source root of the Maven project in " + maven.directory())
                + ". To process its files, name them or give --source-path.");
      }
      for (Path root : roots) {
        Path module = maven.moduleOf(root).orElse(folder);
        Path asked = folder.startsWith(module) ? folder : module;
        for (Path file : new TreeSet<>(FileStore.disk().list(root, messages))) {
          if (SelectedFiles.isJava(file)
              && !start.ignored().hide(file, asked)
              && limits.admits(file, root)) {
            found.accept(file, project);
          }
        }
      }
    }
    search(folder, project, start);
  }

  private void search(Path folder, Project project, Start start) {
    for (Path child : children(folder)) {
      if (start.ignored().hide(child, start.folder())) {
        messages.add(Kind.DETAIL, child + ": skipped, because git ignores it");
      } else if (SelectedFiles.isJava(child) && Files.isRegularFile(child)) {
        if (limits.admits(child)) {
          found.accept(child, project);
        }
      } else if (isSearched(child, project)) {
        descend(child, project, start);
      }
    }
  }

  /**
   * Links to folders, such as Bazel's to its output, lead out of what the user asked for. In a
   * reactor, all that is left to find is other builds.
   */
  private boolean isSearched(Path child, Project project) {
    return BuildFiles.isPlainFolder(child.toFile())
        && !operands.contains(child)
        && !(project instanceof MavenProject maven
            && ProjectFinder.isData(maven.directory().relativize(child))
            && ProjectFinder.nestedBuild(maven, child).isEmpty());
  }

  private void descend(Path folder, Project outer, Start start) {
    if (!Folders.isClone(folder)) {
      try {
        Project project = projects.entering(outer, folder);
        if (project.equals(outer)) {
          search(folder, project, start);
        } else {
          enter(folder, project, start);
        }
      } catch (MavenModelException e) {
        messages.fail(e);
      }
    } else if (!start.isInClone() && outer.equals(projects.plain)) {
      start(folder); // The user has named a folder of clones.
    } else if (!(outer instanceof MavenProject maven && !maven.sourceFolders(folder).isEmpty())
        && FileStore.disk().search(folder, any -> true).stream().anyMatch(SelectedFiles::isJava)) {
      messages.accept(
          folder
              + ": not processed, because it is another repository or work tree."
              + " To process it, name it too.");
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
}
