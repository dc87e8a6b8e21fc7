package dev.javaimports.engine.run;

import dev.javaimports.cache.Cache;
import dev.javaimports.cache.CacheFolder;
import dev.javaimports.engine.result.Change;
import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.Progress;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.snapshot.FileErrors;
import dev.javaimports.engine.snapshot.RootSnapshot;
import dev.javaimports.engine.snapshot.SelectedFile;
import dev.javaimports.engine.snapshot.SharedRoots;
import dev.javaimports.engine.snapshot.SourceSnapshot;
import dev.javaimports.files.FileStore;
import dev.javaimports.index.Libraries;
import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceLibrary;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.plan.Plan;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.resolve.planning.ImportResolver;
import dev.javaimports.resolve.planning.OpenQuestions;
import dev.javaimports.resolve.unseen.LayoutSample;
import dev.javaimports.source.facts.Problem;
import dev.javaimports.support.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Takes compilations through four stages: read, resolve, edit, and write last. Several threads may
 * each bring their own compilations.
 */
final class Pipeline {
  private static final int MOST_ROUNDS = 5;

  final Cache cache;
  private final Libraries libraries;
  private final Warnings warnings;
  private final FileStore store;
  private final Workers workers;
  private final SharedRoots roots;
  private final OpenQuestions open = new OpenQuestions();

  /**
   * The run reads these in place of what it has written, so the order of modules changes nothing.
   */
  private final Map<Path, byte[]> originals = new ConcurrentHashMap<>();

  /** The new content of each file that the run has changed or would change. */
  private final Map<Path, byte[]> fixed = new ConcurrentHashMap<>();

  Pipeline(Libraries libraries, Warnings warnings, Cache cache, FileStore store, Workers workers) {
    this.libraries = libraries;
    this.warnings = warnings;
    this.cache = cache;
    this.store = store.with(originals);
    this.workers = workers;
    this.roots = new SharedRoots(this.store, cache, workers, warnings);
  }

  /** Returns a part for each selection, and leaves no file open. */
  List<Results.Part> process(List<Selection> selections, Mode mode, Progress progress) {
    try {
      // A wrong move shows only in the code that needs it, so nothing is written until all is
      // planned.
      List<List<Pending>> planned = new ArrayList<>();
      List<Pending> all = new ArrayList<>();
      for (Selection selection : selections) {
        // A build may run the same step twice, and another step may have changed the files between.
        for (Path file : originals.isEmpty() ? Set.<Path>of() : selection.files()) {
          originals.remove(file);
          fixed.remove(file);
        }
        planned.add(prepare(selection, progress));
        all.addAll(planned.get(planned.size() - 1));
        libraries.close();
      }
      settle(all);
      List<Results.Part> results = new ArrayList<>();
      for (int i = 0; i < planned.size(); i++) {
        List<FileResult> files = new ArrayList<>();
        planned.get(i).forEach(each -> files.addAll(finish(each, mode)));
        results.add(new Results.Part(selections.get(i).options(), files));
      }
      return results;
    } finally {
      libraries.close();
    }
  }

  /**
   * A compilation whose files are edited and not yet written.
   *
   * @param edited lacks those of the {@code paths} that are known to be clean
   * @param isRecordable whether the result rests only on what a {@link CleanRecord} covers
   */
  private record Pending(
      Set<Path> paths,
      Selection selection,
      CleanRecord record,
      HouseStyles styles,
      Map<Path, Outcome<FileResult>> edited,
      boolean isRecordable) {}

  /** A source that two compilations have belongs to the first. */
  private List<Pending> prepare(Selection selection, Progress progress) {
    List<Pending> pending = new ArrayList<>();
    Set<Path> done = new HashSet<>();
    for (Compilation code : selection.compilations()) {
      if (selection.reaches(code)) {
        Predicate<Path> selected = selection.in(code).and(file -> !done.contains(file));
        Pending next = prepare(code, selection, selected, progress);
        done.addAll(next.paths());
        pending.add(next);
      }
    }
    progress.advance(selection.files().size());
    return pending;
  }

  private Pending prepare(
      Compilation compilation, Selection selection, Predicate<Path> selected, Progress progress) {
    Options options = selection.options();
    progress.stageStarted("read");
    SourceSnapshot sources = roots.snapshotFor(compilation);
    ReadStage reading = new ReadStage(compilation, sources, libraries, workers, progress);
    SortedMap<Path, RootSnapshot> paths = reading.select(selected);
    CleanRecord record = new CleanRecord(cache, compilation, options, libraries, sources);
    List<SelectedFile> files = record.covers(paths.keySet()) ? List.of() : reading.read(paths);
    progress.stageFinished("read");
    HouseStyles styles = new HouseStyles(compilation, options, sources, cache, warnings);
    Map<Path, Outcome<FileResult>> edited = new HashMap<>();
    if (files.isEmpty()) {
      return new Pending(paths.keySet(), selection, record, styles, edited, false);
    }

    progress.stageStarted("resolve");
    SymbolIndex index =
        new SymbolIndex(compilation, libraries, sources::library, store, selection.history());
    Supplier<List<SourceLibrary>> project =
        () -> workers.map(compilation.projectRoots(), sources::library);
    ImportResolver resolver =
        new ImportResolver(index, options, project, textsOf(files), sources::settings);
    List<Outcome<Plan>> plans =
        new ResolveStage(resolver, workers, progress)
            .plans(files, options.get(Option.ALLOW_SYNTAX_ERRORS));
    open.addAll(resolver.open);
    progress.stageFinished("resolve");

    progress.stageStarted("edit");
    LayoutSample neighbours = new LayoutSample(index.moduleSources(), project);
    new EditStage(options, compilation.level(), styles, neighbours, workers, progress)
        .results(plans)
        .forEach(outcome -> edited.put(outcome.file().path(), outcome));
    progress.stageFinished("edit");
    // The record covers no file outside all roots, no commit, and no warning that a run repeats.
    boolean isRecordable = !index.hasLookedOutsideRoots() && warnings.isEmpty();
    return new Pending(paths.keySet(), selection, record, styles, edited, isRecordable);
  }

  /**
   * Makes now the changes that a second run would make, so that a check passes after a fix. Each
   * round is such a run, over the new texts in memory and on the files with open questions alone.
   */
  private void settle(List<Pending> all) {
    Pipeline last = this;
    for (int round = 1; ; round++) {
      for (Pending each : all) {
        each.edited()
            .forEach(
                (file, outcome) ->
                    Rounds.changeOf(outcome).ifPresent(it -> fixed.put(file, it.after())));
      }
      Predicate<Path> isOpen = last.open::concern;
      // Moves such as A=B and B=C are not to be applied twice.
      List<Pending> concerned =
          all.stream()
              .filter(each -> each.selection().options().get(Option.MOVES).newNames().isEmpty())
              .filter(each -> each.paths().stream().anyMatch(isOpen))
              .toList();
      if (concerned.isEmpty() || round == MOST_ROUNDS) {
        return;
      }
      all.forEach(each -> each.record().sources().save());
      last = new Pipeline(libraries, new Warnings(), cache, store.with(Map.copyOf(fixed)), workers);
      for (Pending each : concerned) {
        Predicate<Path> selected = isOpen.and(each.paths()::contains);
        last.prepare(each.record().compilation(), each.selection(), selected, Progress.NONE)
            .edited()
            .forEach(
                (file, later) -> {
                  if (Rounds.changeOf(later).isPresent()) {
                    each.edited().merge(file, later, Rounds::merge);
                  }
                });
        libraries.close();
      }
    }
  }

  private List<FileResult> finish(Pending pending, Mode mode) {
    CleanRecord record = pending.record();
    Options options = record.options();
    List<Outcome<FileResult>> edited = List.copyOf(pending.edited().values());
    Map<Path, FileResult> known = new HashMap<>();
    boolean areClean = true;
    for (Outcome<FileResult> each : mode == Mode.FIX ? write(edited, options) : edited) {
      FileResult result = resultOf(each, record.compilation().level());
      known.put(each.file().path(), result);
      areClean &= result.findings().isEmpty() && result.change() == null;
    }
    List<FileResult> results = new ArrayList<>();
    for (Path file : pending.paths()) {
      FileResult result = known.get(file);
      results.add(
          result == null
              ? new FileResult(file, List.of(), null, List.of())
              : pending.styles().explained(result));
    }
    if (pending.isRecordable() && areClean) {
      record.store(pending.paths());
    }
    record.sources().save();
    CacheFolder.warningsAbout(options.get(Option.CACHE_DIRECTORY)).forEach(warnings);
    return results;
  }

  private static Function<SourceFile, Optional<String>> textsOf(List<SelectedFile> files) {
    Map<SourceFile, SelectedFile> bySource = new HashMap<>();
    for (SelectedFile file : files) {
      bySource.put(file.source(), file);
    }
    return source -> Objects.requireNonNull(bySource.get(source)).text();
  }

  private List<Outcome<FileResult>> write(List<Outcome<FileResult>> edited, Options options) {
    SafeWriter writer = new SafeWriter(options.get(Option.CACHE_DIRECTORY));
    return workers.map(
        edited,
        outcome -> {
          Change change = Rounds.changeOf(outcome).orElse(null);
          try {
            if (change != null) {
              byte[] before = change.before();
              originals.put(outcome.file().path(), before);
              writer.replace(outcome.file().path(), before, change.after());
            }
            return outcome;
          } catch (IOException e) {
            return outcome.failed(new Problem(Problem.Kind.FILE, 0, FileErrors.cannotWrite(e)));
          }
        });
  }

  private static FileResult resultOf(Outcome<FileResult> outcome, JavaLevel level) {
    Problem problem = outcome.problem();
    if (problem == null) {
      return Objects.requireNonNull(outcome.value());
    }
    // Without the text, the problem is still worth reporting, on the first line.
    FindingCollector findings =
        new FindingCollector(
            problem.offset() == 0 && problem.kind() != Problem.Kind.SYNTAX
                ? ""
                : outcome.file().text().orElse(""));
    findings.add(problem, level);
    return new FileResult(outcome.file().path(), findings.inFileOrder(), null, List.of());
  }
}
