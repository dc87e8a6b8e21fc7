package dev.javaimports.maven.plugin;

import dev.javaimports.engine.run.Run;
import dev.javaimports.files.FileStore;
import dev.javaimports.git.GitRepository;
import dev.javaimports.git.IgnoredFiles;
import dev.javaimports.git.Revision;
import dev.javaimports.support.Workers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * What the modules of one step of a build share, so that each jar is indexed and git is asked only
 * once. Each step has its own, because sources may change between steps.
 */
final class SharedStep {
  /** Trimming lists the whole cache, which is too slow to do after each of many modules. */
  private static final long TRIM_INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(10);

  /** The index of a repository, and the run that reads it. */
  record Staged(Revision index, Run run) {}

  final Run onDisk = new Run(FileStore.disk(), Workers.forThisMachine());
  private final Map<Path, Staged> staged = new HashMap<>();
  private final Map<Path, IgnoredFiles> ignored = new HashMap<>();
  private long trimDue = System.nanoTime();

  static SharedStep of(GoalContext call) {
    return call.shared(SharedStep.class, call.step(), SharedStep::new);
  }

  synchronized Staged staged(Path module) {
    GitRepository repository = GitRepository.require(module);
    return staged.computeIfAbsent(
        repository.root(),
        root -> {
          Revision index = repository.staged();
          return new Staged(index, new Run(index.store(), Workers.forThisMachine()));
        });
  }

  synchronized IgnoredFiles ignored(Path folder, Consumer<String> warnings) {
    return ignored.computeIfAbsent(folder, key -> IgnoredFiles.below(folder, warnings));
  }

  /**
   * Call it after each module. Maven does not tell a plugin that the build is over, and an IDE or a
   * daemon outlives it, so git's processes end here. They start again if they are needed.
   */
  synchronized void release(boolean isLastModule) {
    staged.values().forEach(each -> each.index().close());
    if (isLastModule || System.nanoTime() - trimDue >= 0) {
      onDisk.trimCache();
      staged.values().forEach(each -> each.run().trimCache());
      trimDue = System.nanoTime() + TRIM_INTERVAL_NANOS;
    }
  }
}
