package dev.javaimports.maven.goal;

import dev.javaimports.git.GitHistory;
import dev.javaimports.git.GitRepository;
import dev.javaimports.git.IgnoredFiles;
import dev.javaimports.git.Revision;
import dev.javaimports.project.options.FolderOptions;
import dev.javaimports.project.support.Folders;
import dev.javaimports.project.support.SparseCheckout;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What git has told one step of a build, so that its modules ask only once. Sources may change
 * between steps.
 */
final class SharedGit {
  private final Map<Path, Revision> stagedRevisions = new HashMap<>();
  private final Map<Path, IgnoredFiles> ignored = new HashMap<>();
  private final Map<String, Set<Path>> changes = new HashMap<>();
  private final Map<@Nullable String, GitHistory> histories = new HashMap<>();
  private final Map<Path, Optional<GitRepository>> repositories = new HashMap<>();

  /**
   * By the top of the repository whose index they are read from, or by the empty path for the disk.
   */
  private final Map<Path, FolderOptions> folderOptions = new HashMap<>();

  static SharedGit of(GoalContext call) {
    return call.shared(SharedGit.class, call.step(), SharedGit::new);
  }

  /**
   * Call it after each module. Maven does not tell a plugin that the build is over, and an IDE or a
   * daemon outlives it, so git's processes end here. They start again if they are needed.
   */
  synchronized void release() {
    stagedRevisions.values().forEach(Revision::close);
    histories.values().forEach(GitHistory::close);
  }

  synchronized GitHistory history(@Nullable String since, Consumer<String> warnings) {
    return histories.computeIfAbsent(since, key -> GitHistory.since(since, warnings));
  }

  synchronized FolderOptions folderOptions(
      Path module, boolean isStaged, Consumer<String> warnings) {
    return folderOptions.computeIfAbsent(
        isStaged ? require(module).root() : Path.of(""),
        key -> new FolderOptions(isStaged ? staged(module).store() : null, warnings));
  }

  synchronized IgnoredFiles ignored(Path folder, Consumer<String> warnings) {
    return ignored.computeIfAbsent(folder, key -> IgnoredFiles.below(folder, warnings));
  }

  synchronized Revision staged(Path module) {
    GitRepository repository = require(module);
    return stagedRevisions.computeIfAbsent(repository.root(), root -> repository.staged());
  }

  /**
   * The first to ask is warned of the changed files below the {@code project} that are not on the
   * disk.
   */
  synchronized Set<Path> changedSince(
      Path module, String ref, Path project, Consumer<String> warnings) {
    GitRepository repository = require(module);
    return changes.computeIfAbsent(
        repository.root() + "\n" + ref,
        key -> {
          Set<Path> changed = repository.changedSince(ref);
          SparseCheckout.warningAbout(changed, List.of(project)).ifPresent(warnings);
          return changed;
        });
  }

  /** The repository of a module, which may be a submodule of the one around the project. */
  synchronized Optional<GitRepository> repository(Path module) {
    return repositories.computeIfAbsent(
        Folders.cloneAround(module).orElse(module), key -> GitRepository.find(module));
  }

  private GitRepository require(Path module) {
    return repository(module).orElseGet(() -> GitRepository.require(module));
  }
}
