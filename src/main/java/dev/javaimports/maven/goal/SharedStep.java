package dev.javaimports.maven.goal;

import dev.javaimports.engine.run.Run;
import dev.javaimports.git.Revision;
import dev.javaimports.project.Cache;
import dev.javaimports.project.FileStore;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * What the modules of one step of a build share, so that each jar is indexed only once. Each step
 * has its own, because sources may change between steps.
 */
final class SharedStep {
  /** Trimming lists the whole cache, which is too slow to do after each of many modules. */
  private static final long TRIM_INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Map<Revision, Run> stagedRuns = new HashMap<>();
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

  /** Call it after each module, because Maven does not tell a plugin that the build is over. */
  synchronized void release(boolean isLastModule) {
    if (isLastModule || System.nanoTime() - trimDue >= 0) {
      cache.trim();
      trimDue = System.nanoTime() + TRIM_INTERVAL_NANOS;
    }
  }

  Run onDisk() {
    return diskRun;
  }

  synchronized Run onStaged(Revision index) {
    return stagedRuns.computeIfAbsent(index, key -> Run.of(cache, index.store()));
  }
}
