package dev.javaimports.engine.run;

import dev.javaimports.cache.Cache;
import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.PatternUse;
import dev.javaimports.engine.result.Progress;
import dev.javaimports.engine.result.Results;
import dev.javaimports.files.FileStore;
import dev.javaimports.git.ChangedFiles;
import dev.javaimports.git.GitHistory;
import dev.javaimports.index.Libraries;
import dev.javaimports.options.FolderOptions;
import dev.javaimports.options.Format;
import dev.javaimports.options.Layer;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.options.PathPattern;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.History;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.support.UsageException;
import dev.javaimports.support.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The way into the engine: one command line, or one goal in all the modules of a build. It lays
 * each job's options over those of the settings files, selects the files, and has them processed.
 * Several threads may each bring their own jobs.
 */
public final class Run {
  private final FileStore store;
  private final Workers workers;
  private final Warnings warnings = new Warnings();
  private final Warnings notes = new Warnings();
  private final FolderOptions folders;
  private final Map<Path, Pipeline> byCache = new ConcurrentHashMap<>();
  private final Map<String, GitHistory> histories = new ConcurrentHashMap<>();

  /** What git says has changed. A front end may ask too, to spare itself work on other files. */
  public final ChangedFiles changes = new ChangedFiles();

  /** Sources and settings files are read from the {@code store}. */
  public Run(FileStore store, Workers workers) {
    this.store = store;
    this.workers = workers;
    this.folders = new FolderOptions(store, warnings);
  }

  /**
   * The options for the files of a folder.
   *
   * @throws UsageException if a value is not allowed
   */
  public Options optionsIn(Path folder, Layer given) {
    return new Options(given.over(settingsIn(folder, given)));
  }

  /** What is skipped from outside is left alone even if its settings files are wrong. */
  private Layer settingsIn(Path folder, Layer given) {
    return given.find(Option.SKIP).orElse(false) ? Layer.EMPTY : folders.of(folder);
  }

  /** The Java files in some roots, for a job that is to have them all. */
  public Set<Path> javaFilesIn(List<SourceRoot> roots) {
    Set<Path> files = new HashSet<>();
    for (SourceRoot root : roots) {
      files.addAll(root.filesIn(store, warnings));
    }
    files.removeIf(file -> !file.toString().endsWith(".java"));
    return files;
  }

  /**
   * Leaves no file open and no process running. All options are read before any file is written.
   */
  public Results process(List<Job> jobs, Mode mode, Progress progress) {
    try {
      PatternUse use = PatternUse.none();
      List<Selection> selections = new ArrayList<>();
      for (Job job : jobs) {
        for (Map.Entry<Layer, Set<Path>> share : byOptions(job).entrySet()) {
          Options given = new Options(job.options().over(share.getKey()));
          select(job, given, share.getValue(), use, progress).ifPresent(selections::add);
        }
      }
      List<Results.Part> parts =
          selections.isEmpty()
              ? List.of()
              : pipelineFor(selections.get(0).options()).process(selections, mode, progress);
      return new Results(parts, warnings.take(), notes.take(), use);
    } finally {
      histories.values().forEach(GitHistory::close);
    }
  }

  /** Keeps the cache within its size. That lists all of it, so it is not done after each job. */
  public void trimCache() {
    byCache.values().forEach(pipeline -> pipeline.cache.trim());
  }

  /** A job's files by what the settings files say of them. Most jobs have one such share. */
  private Map<Layer, Set<Path>> byOptions(Job job) {
    Map<Layer, Set<Path>> shares = new LinkedHashMap<>();
    for (Path file : new TreeSet<>(job.files())) {
      Layer own = settingsIn(Objects.requireNonNull(file.getParent()), job.options());
      shares.computeIfAbsent(own, key -> new HashSet<>()).add(file);
    }
    return shares;
  }

  private Optional<Selection> select(
      Job job, Options given, Set<Path> files, PatternUse use, Progress progress) {
    if (given.get(Option.SKIP)) {
      return Optional.empty();
    }
    List<PathPattern> names = given.get(Option.FILES);
    if (!names.isEmpty()) {
      files.removeIf(use.anyOf(names, name -> name.nameIn(job.directory())).negate());
    }
    // The work tree says nothing about the index or a commit.
    boolean isRevision = given.get(Option.STAGED) || given.isSet(Option.COMMIT);
    String since = isRevision ? null : given.find(Option.SINCE).orElse(null);
    if (since != null) {
      files.removeIf(file -> !changes.contains(file, job.directory(), since));
    }
    if (files.isEmpty()) {
      return Optional.empty();
    }
    progress.stageStarted("dependencies");
    List<Compilation> code =
        job.build().compilations(files, given.find(Option.ENCODING).orElse(null));
    progress.stageFinished("dependencies");
    Options options = withFormatOf(job, given, files, code);
    // Among only a few of the files, a pattern that matches none shows nothing.
    boolean isFew = isRevision || given.isSet(Option.SINCE) || !names.isEmpty();
    String commit = given.find(Option.COMMIT).orElse(null);
    History history =
        histories.computeIfAbsent(
            commit + " " + since, key -> new GitHistory(commit, since, warnings));
    return Optional.of(
        new Selection(
            options, job.directory(), files, code, history, isFew ? PatternUse.none() : use));
  }

  /** Completes the options by what the build and its sources show of their layout. */
  private Options withFormatOf(Job job, Options options, Set<Path> files, List<Compilation> code) {
    if (options.get(Option.FORMAT) != Format.PROJECT) {
      return options;
    }
    if (!options.isSet(Option.FORMAT)) {
      Optional<String> formatter = job.style().formatter();
      if (formatter.isPresent()) {
        notes.accept(
            "Imports only: "
                + formatter.get()
                + " owns the layout. Set the option format to change that.");
        return options.with(Option.FORMAT, Format.NONE);
      } else if (job.mayFormatWhole()
          && new GoogleStyle(pipelineFor(options).cache, store)
              .surrounds(files.iterator().next(), code)) {
        return options.with(Option.FORMAT, Format.GOOGLE);
      }
    }
    return job.style()
        .checkstyle()
        .map(rules -> options.with(Option.CHECKSTYLE, rules))
        .orElse(options);
  }

  private Pipeline pipelineFor(Options options) {
    return byCache.computeIfAbsent(
        options.get(Option.CACHE_DIRECTORY).toAbsolutePath(),
        folder -> {
          Cache cache = new Cache(folder);
          return new Pipeline(
              new Libraries(cache, workers, warnings), warnings, cache, store, workers);
        });
  }
}
