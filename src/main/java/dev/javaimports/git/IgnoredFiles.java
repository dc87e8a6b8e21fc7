package dev.javaimports.git;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The untracked files and folders that git ignores. */
public record IgnoredFiles(Set<Path> paths) {
  public static final IgnoredFiles NONE = new IgnoredFiles(Set.of());

  /** Those below a folder, and none outside a repository. It runs no filter, fetch or hook. */
  public static IgnoredFiles below(Path folder, Consumer<String> warnings) {
    GitRepository repository = GitRepository.find(folder).orElse(null);
    if (repository == null) {
      return NONE;
    }
    String name = repository.tree.name(folder).orElse("");
    try {
      // Git fails to list what lies deep in an ignored folder, where the rules do not count anyway.
      if (repository.isInIgnoredFolder()) {
        return NONE;
      }
      List<String> names = repository.git.withoutSideEffects().ignored(name);
      return new IgnoredFiles(Set.copyOf(repository.tree.paths(names)));
    } catch (GitException e) {
      warnings.accept(
          repository.root()
              + ": git cannot tell what it ignores, so such files are fixed too."
              + " Install git, or correct what git status reports there.");
      return NONE;
    }
  }

  /**
   * Whether a path is ignored on the way down from {@code start}. That folder was asked for, so it
   * counts even if it is ignored itself.
   */
  public boolean hide(Path path, Path start) {
    for (Path step = path; step != null && !start.startsWith(step); step = step.getParent()) {
      if (paths.contains(step)) {
        return true;
      }
    }
    return false;
  }
}
