package dev.javaimports.testing;

import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.Progress;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.run.Job;
import dev.javaimports.engine.run.Run;
import dev.javaimports.files.FileStore;
import dev.javaimports.options.Options;
import dev.javaimports.project.Compilation;
import dev.javaimports.support.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Runs one compilation through the door that the goals and the command line use. */
public record Runner(FileStore store, Workers workers) {
  public Runner(FileStore store) {
    this(store, Workers.forThisMachine());
  }

  public Results run(
      Compilation code, Options options, Predicate<Path> selected, Mode mode, Progress progress) {
    Run run = new Run(store, workers);
    Set<Path> files = run.javaFilesIn(code.roots());
    files.removeIf(selected.negate());
    Path directory = code.roots().get(0).directory();
    Job job =
        new Job(
            directory,
            files,
            options.layer,
            (some, encoding) -> List.of(code),
            new Job.Style() {},
            false);
    return run.process(List.of(job), mode, progress);
  }
}
