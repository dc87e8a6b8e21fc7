package dev.javaimports.testing;

import dev.javaimports.engine.Mode;
import dev.javaimports.engine.Progress;
import dev.javaimports.engine.RunResult;
import dev.javaimports.engine.run.Run;
import dev.javaimports.engine.run.Selection;
import dev.javaimports.engine.run.Warnings;
import dev.javaimports.index.Libraries;
import dev.javaimports.project.Cache;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.FileStore;
import dev.javaimports.project.Options;
import dev.javaimports.project.Workers;
import dev.javaimports.project.support.History;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Runs one compilation as the goals and the command line do, as code with no history. */
public record Runner(Cache cache, FileStore store, Workers workers) implements AutoCloseable {
  /** For code in no repository. */
  public static final History NO_HISTORY =
      new History() {
        @Override
        public Optional<byte[]> committed(Path file) {
          return Optional.empty();
        }

        @Override
        public List<Path> absentAround(Path folder) {
          return List.of();
        }
      };

  public Runner(Cache cache, FileStore store) {
    this(cache, store, Workers.forThisMachine());
  }

  public RunResult run(
      Compilation code, Options options, Predicate<Path> selected, Mode mode, Progress progress) {
    Warnings warnings = new Warnings();
    Selection selection =
        new Selection(options, Path.of(""), List.of(), false, selected, NO_HISTORY);
    return new Run(new Libraries(cache, warnings), warnings, cache, store, workers)
        .process(List.of(new Run.Job(List.of(code), selection)), mode, progress)
        .get(0);
  }

  @Override
  public void close() {
    cache.trim();
  }
}
