package dev.javaimports.cli.run;

import dev.javaimports.cli.Messages;
import dev.javaimports.cli.Messages.Kind;
import dev.javaimports.cli.Streams;
import dev.javaimports.cli.arguments.Flag;
import dev.javaimports.cli.arguments.Request;
import dev.javaimports.cli.discovery.BuildTarget;
import dev.javaimports.cli.discovery.MavenProject;
import dev.javaimports.cli.discovery.ProjectFinder;
import dev.javaimports.cli.discovery.StaleAnswers;
import dev.javaimports.cli.output.OwnCommand;
import dev.javaimports.cli.output.ResultPrinter;
import dev.javaimports.cli.output.StageTimer;
import dev.javaimports.cli.output.TargetResult;
import dev.javaimports.cli.telemetry.Telemetry;
import dev.javaimports.engine.Mode;
import dev.javaimports.engine.RunResult;
import dev.javaimports.engine.run.Run;
import dev.javaimports.engine.run.Selection;
import dev.javaimports.git.GitHistory;
import dev.javaimports.git.Revision;
import dev.javaimports.maven.MavenModelException;
import dev.javaimports.project.Cache;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.FileStore;
import dev.javaimports.project.Format;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.project.Options;
import dev.javaimports.project.UsageException;
import dev.javaimports.project.options.FolderOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One invocation: selects the files, runs the engine on each target of them, and reports. */
public final class ImportsCommand {
  private final Request request;
  private final Streams streams;
  private final Operands operands;
  private final @Nullable EditorBuffer buffer;
  private final Messages messages = new Messages();
  private final ChangedFiles changes = new ChangedFiles();
  private final Map<@Nullable String, GitHistory> histories = new HashMap<>();
  private final StaleAnswers stale = new StaleAnswers();
  private final WriteLimits limits;
  private final StageTimer timer;

  public ImportsCommand(Request request, Streams streams) {
    this.request = request;
    this.streams = streams;
    operands = new Operands(request, streams);
    buffer = EditorBuffer.of(request, streams);
    limits = new WriteLimits(request, operands.paths(), messages);
    timer = new StageTimer(streams);
  }

  public int execute() {
    if (!request.readsRevision() || request.options().skip()) {
      return execute(buffer != null ? buffer.overDisk() : FileStore.disk(), Optional.empty());
    }
    try (Revision revision = operands.openRevision()) {
      return execute(revision.store(), Optional.of(revision));
    }
  }

  private int execute(FileStore store, Optional<Revision> revision) {
    timer.stageStarted("discover");
    Cache cache = new Cache(request.options().cacheDirectory());
    ProjectFinder projects =
        new ProjectFinder(
            request, cache, store, stale, folder -> OwnCommand.fetch(request, folder), messages);
    SelectedFiles selection = new SelectedFiles(projects, limits, messages);
    if (buffer != null) {
      selection.addNamed(buffer.file());
    } else if (revision.isPresent()) {
      operands.selectIn(revision.get(), selection);
    } else if (!request.options().skip() || request.prints()) {
      operands.selectOnDisk(projects, selection, changes, limits, messages);
    }
    // --since is applied before owners are looked up, so Bazel is not asked about other packages.
    Map<BuildTarget, Set<Path>> targets =
        selection.targets(file -> isChanged(file, request.options()));
    FolderOptions folders = new FolderOptions(revision.isPresent() ? store : null, messages);
    // All options are read before any file is written, in case some are wrong.
    List<Job> jobs = new ArrayList<>();
    for (Map.Entry<BuildTarget, Set<Path>> entry : targets.entrySet()) {
      jobs.addAll(jobsOf(entry.getKey(), entry.getValue(), folders));
    }
    int total = 0;
    for (Job job : jobs) {
      total += job.files().size();
    }
    changes.warnOfAbsentFiles(operands.paths(), messages);
    timer.stageFinished("discover");
    timer.expect(total);

    List<TargetResult> targetResults = new ArrayList<>();
    Cache runCache = runCache(cache, jobs);
    jobs.removeIf(job -> job.files().isEmpty());
    try {
      List<Run.Job> work = jobs.stream().map(job -> workOf(job, runCache, store)).toList();
      Mode mode = request.has(Flag.REPLACE) ? Mode.FIX : Mode.CHECK;
      List<RunResult> results = Run.of(runCache, store).process(work, mode, timer);
      for (int i = 0; i < jobs.size(); i++) {
        RunResult result = buffer != null ? buffer.renamed(results.get(i)) : results.get(i);
        targetResults.add(
            new TargetResult(jobs.get(i).target(), work.get(i).selection().options(), result));
      }
    } finally {
      timer.clearProgress();
      histories.values().forEach(GitHistory::close);
    }
    MavenProject.warnOfMissingDependencies(targets.keySet(), messages);
    stale.tell(messages, folder -> OwnCommand.ask(request, folder));
    cache.trim();
    runCache.trim();

    ResultPrinter printer = new ResultPrinter(request, streams, messages, targetResults);
    if (request.prints()) {
      printer.printSources(selection.files(), store);
    }
    int status = printer.report(timer, limits.reportFolder());
    if (request.sendsMetrics() || request.sendsTraces()) {
      Telemetry.send(request, timer, printer.verdict(), status, streams);
    }
    return status;
  }

  /** Files of one target that have the same options, some of which are {@code inFiles}. */
  private record Job(
      BuildTarget target, Map<String, String> inFiles, Options options, Set<Path> files) {}

  private List<Job> jobsOf(BuildTarget target, Set<Path> files, FolderOptions folders) {
    Map<Map<String, String>, Set<Path>> byOptions = new LinkedHashMap<>();
    for (Path file : files) {
      // What is skipped from outside is left alone even if its options are wrong.
      Map<String, String> own =
          request.options().skip()
              ? Map.of()
              : folders.of(Objects.requireNonNull(file.getParent()));
      byOptions.putIfAbsent(own, new LinkedHashSet<>());
      byOptions.get(own).add(file);
    }
    List<Job> jobs = new ArrayList<>();
    for (Map.Entry<Map<String, String>, Set<Path>> share : byOptions.entrySet()) {
      Options options =
          optionsOf(target, share.getKey(), share.getValue(), request.defaultFormat());
      share.getValue().removeIf(file -> !isWanted(file, target, options));
      jobs.add(new Job(target, share.getKey(), options, share.getValue()));
    }
    return jobs;
  }

  /** A flag overrules the build, and the build overrules what is {@code inFiles}. */
  private Options optionsOf(
      BuildTarget target, Map<String, String> inFiles, Set<Path> files, String defaultFormat) {
    Map<String, String> configuration = new HashMap<>(inFiles);
    configuration.putAll(limits.configurationOf(target));
    // To an outdated class path, the import of a new dependency's class looks as if it were broken.
    boolean holdsRepair = stale.isAnyOutdated(files);
    try {
      Optional<String> formatter =
          request.reflowsByDefault(configuration) ? target.formatter() : Optional.empty();
      formatter.ifPresent(name -> messages.add(Kind.NOTICE, Format.leftTo(name)));
      String format = formatter.isPresent() ? "none" : defaultFormat;
      Request asked = holdsRepair ? request.withoutRepair() : request;

      Options options = asked.options(configuration, target.directory(), format);
      Optional<Path> checkstyle =
          options.format() == Format.PROJECT ? target.checkstyle() : Optional.empty();
      if (checkstyle.isEmpty()) {
        return options;
      }
      configuration.put("checkstyle", checkstyle.get().toString());
      return asked.options(configuration, target.directory(), format);
    } catch (UsageException e) {
      throw new UsageException(target.name() + ": " + e.getMessage());
    }
  }

  /**
   * The cache for the sources. A POM may name another than the one with which that POM was read.
   */
  private Cache runCache(Cache first, List<Job> jobs) {
    for (Job job : jobs) {
      if (!job.options().cacheDirectory().equals(request.options().cacheDirectory())) {
        return new Cache(job.options().cacheDirectory());
      }
    }
    return first;
  }

  private boolean isWanted(Path file, BuildTarget target, Options options) {
    boolean isListed = options.files().isEmpty();
    for (String name : options.files()) {
      isListed |=
          file.startsWith(request.arguments().resolve(name))
              || file.startsWith(target.directory().resolve(name).normalize());
    }
    return !options.skip() && isListed && isChanged(file, options);
  }

  private boolean isChanged(Path file, Options options) {
    String since = sinceOf(options);
    return since == null || changes.contains(file, since);
  }

  /** The work tree says nothing about an editor's buffer, the index or a commit. */
  private @Nullable String sinceOf(Options options) {
    return buffer != null || request.readsRevision() ? null : options.since();
  }

  private GitHistory historyFor(Options options) {
    String commit = request.arguments().text(Flag.COMMIT);
    return histories.computeIfAbsent(
        sinceOf(options),
        since ->
            commit != null
                ? GitHistory.before(commit, messages)
                : GitHistory.since(since, messages));
  }

  private Run.Job workOf(Job job, Cache cache, FileStore store) {
    BuildTarget target = job.target();
    Set<Path> files = job.files();
    Options options = job.options();
    messages.add(
        Kind.DETAIL,
        target.name() + ": " + files.size() + (files.size() == 1 ? " file" : " files"));
    List<Compilation> compilations = new ArrayList<>();
    for (Compilation code : compilations(target, options, files)) {
      compilations.add(atRequestedLevel(BundledJdk.without(code, target, messages)));
    }
    if (request.fixesOneFileByDefault() && options.format() == Format.PROJECT) {
      Options whole = optionsOf(target, job.inFiles(), files, "google");
      if (whole.format() == Format.GOOGLE
          && new GoogleStyle(cache, store).surrounds(files.iterator().next(), compilations)) {
        options = whole;
      }
    }
    Selection selection =
        new Selection(
            options,
            target.directory(),
            List.of(files),
            request.has(Flag.ALLOW_SYNTAX_ERRORS),
            file -> true,
            historyFor(options));
    return new Run.Job(compilations, selection);
  }

  private List<Compilation> compilations(BuildTarget target, Options options, Set<Path> files) {
    timer.stageStarted("dependencies");
    try {
      return target.compilations(files, options.encoding(), messages);
    } catch (MavenModelException e) {
      messages.fail(e);
      return List.of();
    } finally {
      timer.stageFinished("dependencies");
    }
  }

  private Compilation atRequestedLevel(Compilation code) {
    JavaLevel level = request.level();
    return level == null ? code : code.atLevel(level.compiledBy(code.level().jdkHome()));
  }
}
