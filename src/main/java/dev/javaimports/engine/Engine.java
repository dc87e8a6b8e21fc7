package dev.javaimports.engine;

import dev.javaimports.engine.run.Run;
import dev.javaimports.engine.run.Warnings;
import dev.javaimports.index.Libraries;
import dev.javaimports.project.Cache;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.FileStore;
import dev.javaimports.project.Options;
import dev.javaimports.project.Workers;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;

/**
 * Checks or fixes compilations, again and again and from any number of threads. Between runs it
 * keeps what it has read of the JDK and of unchanged jars. Each run sees the sources as they are
 * then, and leaves no file open.
 */
public final class Engine implements AutoCloseable {
  /** Whether a run writes its changes. */
  public enum Mode {
    CHECK,
    FIX
  }

  private final Cache cache;
  private final FileStore store;
  private final Workers workers;
  private final Warnings warnings = new Warnings();
  private final AtomicReference<Libraries> libraries;

  public Engine(Cache cache, FileStore store) {
    this(cache, store, Workers.forThisMachine());
  }

  Engine(Cache cache, FileStore store, Workers workers) {
    this.cache = cache;
    this.store = store;
    this.workers = workers;
    this.libraries = new AtomicReference<>(new Libraries(cache, warnings));
  }

  /** Processes the Java files of the compilation's written roots that {@code selected} accepts. */
  public RunResult run(
      Compilation compilation,
      Options options,
      Predicate<Path> selected,
      Mode mode,
      Progress progress) {
    Libraries current = libraries.updateAndGet(Libraries::renewed);
    try {
      return new Run(current, warnings, cache, store, workers)
          .process(compilation, options, selected, mode, progress);
    } finally {
      current.close();
    }
  }

  /** Trims the cache. The engine stays usable. */
  @Override
  public void close() {
    cache.trim();
  }
}
