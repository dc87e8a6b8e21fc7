package dev.javaimports.maven.goal;

import dev.javaimports.engine.run.Run;
import dev.javaimports.git.GitRepository;
import dev.javaimports.git.Revision;
import dev.javaimports.project.Cache;
import dev.javaimports.project.FileStore;
import dev.javaimports.project.support.Folders;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * What the modules of one step of a build share, so that each jar is indexed and git is asked only
 * once. Each step has its own, because sources may change between steps.
 */
final class SharedStep {
  /** Trimming lists the whole cache, which is too slow to do after each of many modules. */
  private static final long TRIM_INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Map<Path, Run> stagedRuns = new HashMap<>();
  private final Map<Path, Revision> stagedRevisions = new HashMap<>();
  private final Map<String, Set<Path>> changes = new HashMap<>();
  private final Map<Path, Optional<GitRepository>> repositories = new HashMap<>();
  private final Cache cache;
  private final Run diskRun;
  private long trimDue = System.nanoTime();

  static SharedStep of(GoalContext call, Path cacheDirectory) {
    return call.shared(
        SharedStep.class, call.step() + " " + cacheDirectory, () -> new SharedStep(cacheDirectory));
  }

  private SharedStep(Path cacheDirectory) {
    cache = new Cache(cacheDirectory);
    diskRun = Run.of(cache, FileStore.disk());
  }

  /**
   * Call it after each module. Maven does not tell a plugin that the build is over, and an IDE or a
   * daemon outlives it, so git's processes end here. They start again if they are needed.
   */
  synchronized void release(boolean isLastModule) {
    stagedRevisions.values().forEach(Revision::close);
    if (isLastModule || System.nanoTime() - trimDue >= 0) {
      cache.trim();
      trimDue = System.nanoTime() + TRIM_INTERVAL_NANOS;
    }
  }

  Run onDisk() {
    return diskRun;
  }

  synchronized Run onStaged(Path module) {
    return stagedRuns.computeIfAbsent(
        require(module).root(), root -> Run.of(cache, staged(module).store()));
  }

  synchronized Revision staged(Path module) {
    GitRepository repository = require(module);
    return stagedRevisions.computeIfAbsent(repository.root(), root -> repository.staged());
  }

  synchronized Set<Path> changedSince(Path module, String ref) {
    GitRepository repository = require(module);
    return changes.computeIfAbsent(
        repository.root() + "\n" + ref, key -> repository.changedSince(ref));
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
