package dev.javaimports.cli;

import dev.javaimports.buildtool.StaleAnswers;
import dev.javaimports.cache.Cache;
import dev.javaimports.cli.Messages.Kind;
import dev.javaimports.cli.arguments.Request;
import dev.javaimports.cli.discovery.BuildTarget;
import dev.javaimports.cli.discovery.ProjectFinder;
import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.run.Job;
import dev.javaimports.engine.run.Run;
import dev.javaimports.files.FileStore;
import dev.javaimports.files.Folders;
import dev.javaimports.git.Revision;
import dev.javaimports.maven.model.MavenModelException;
import dev.javaimports.options.Layer;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.options.Written;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.support.Words;
import dev.javaimports.support.Workers;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One invocation: finds the files and their targets, has the engine run on them, and reports. */
final class ImportsCommand {
  private final Request request;
  private final Options flags;
  private final Streams streams;
  private final Operands operands;
  private final @Nullable EditorBuffer buffer;
  private final Messages messages = new Messages();
  private final WriteLimits limits;
  private final StageTimer timer;

  ImportsCommand(Request request, Streams streams) {
    this.request = request;
    this.flags = request.options();
    this.streams = streams;
    operands = new Operands(request, streams);
    buffer = EditorBuffer.of(request, streams);
    limits = new WriteLimits(request, operands.paths(), messages);
    timer = new StageTimer(streams);
  }

  int execute() {
    if (!request.readsRevision() || flags.get(Option.SKIP)) {
      FileStore disk = FileStore.disk();
      return execute(
          buffer != null ? disk.with(Map.of(buffer.file(), buffer.content())) : disk, null);
    }
    try (Revision revision = operands.openRevision()) {
      return execute(revision.store(), revision);
    }
  }

  private int execute(FileStore store, @Nullable Revision revision) {
    timer.stageStarted("discover");
    Run run = new Run(store, Workers.forThisMachine());
    Cache cache = new Cache(flags.get(Option.CACHE_DIRECTORY));
    ProjectFinder projects = new ProjectFinder(request, cache, store, messages);
    SelectedFiles selection = new SelectedFiles(projects, limits, messages);
    if (buffer != null) {
      selection.addNamed(buffer.file());
    } else if (revision != null) {
      operands.selectIn(revision, selection);
    } else if (!flags.get(Option.SKIP) || request.prints()) {
      operands.selectOnDisk(selection, run.changes);
    }
    // --since is applied before owners are looked up, so Bazel is not asked about other packages.
    String since = buffer != null ? null : flags.find(Option.SINCE).orElse(null);
    Map<BuildTarget, Set<Path>> targets =
        selection.targets(
            file -> since == null || run.changes.contains(file, operands.folderOf(file), since));
    List<Job> jobs = new ArrayList<>();
    for (Map.Entry<BuildTarget, Set<Path>> target : targets.entrySet()) {
      jobs.add(jobOf(target.getKey(), target.getValue(), projects.stale));
      timer.expect(target.getValue().size());
    }
    timer.stageFinished("discover");

    Results results;
    try {
      results = run.process(jobs, request.has(Option.REPLACE) ? Mode.FIX : Mode.CHECK, timer);
    } finally {
      timer.clearProgress();
    }
    run.changes.warningAboutAbsent(operands.paths()).ifPresent(messages);
    results.patterns().warnings(operands.folders()).forEach(messages);
    projects.tellWhatIsMissing(note -> messages.add(Kind.NOTICE, note));
    cache.trim();
    run.trimCache();

    ResultPrinter printer =
        new ResultPrinter(
            request, streams, messages, buffer != null ? buffer.renamed(results) : results);
    if (request.prints()) {
      printer.printSources(selection.files(), store);
    }
    int status = printer.report(timer, limits.reportFolder());
    if (request.sendsMetrics() || request.sendsTraces()) {
      Telemetry.send(request, timer, printer.verdict, status, streams);
    }
    return status;
  }

  private Job jobOf(BuildTarget target, Set<Path> files, StaleAnswers stale) {
    messages.add(Kind.DETAIL, target.name() + ": " + Words.count(files.size(), "file"));
    Layer options = request.over(configurationOf(target));
    // The work tree says nothing about an editor's buffer.
    options = buffer != null ? options.with(Option.SINCE, "") : options;
    // To an outdated class path, the import of a new dependency's class looks as if it were broken.
    options = stale.isAnyOutdated(files) ? options.with(Option.REPAIR, false) : options;
    Job.Build build = (some, encoding) -> compilationsOf(target, some, encoding);
    return new Job(
        target.directory(), files, options, build, target, request.fixesOneFileByDefault());
  }

  /**
   * The command line runs none of the build, so it does not let the build send a write elsewhere.
   */
  private Layer configurationOf(BuildTarget target) {
    Map<String, Written> values = target.configuration();
    Path project = target.project();
    List<Path> bases = List.of(target.directory(), project, request.arguments().directory());
    Layer layer =
        Layer.of(values, new Layer.Origin(project + ": ", bases, project, false, FileStore.disk()));
    Optional<Path> cache = layer.find(Option.CACHE_DIRECTORY);
    return cache.isEmpty()
            || flags.isSet(Option.CACHE_DIRECTORY)
            || cache.equals(flags.find(Option.CACHE_DIRECTORY))
        ? layer
        : layer.confinedTo(Folders.topAround(project).orElse(project), messages);
  }

  /** A target's compilations, as far as the flags let its build count. */
  private List<Compilation> compilationsOf(
      BuildTarget target, Set<Path> files, @Nullable Charset encoding) {
    List<Compilation> all = new ArrayList<>();
    try {
      for (Compilation read : target.compilations(files, encoding, messages)) {
        Compilation code = BundledJdk.without(read, target, messages);
        JavaLevel own = code.level();
        JavaLevel level = flags.find(Option.RELEASE).orElse(own);
        all.add(code.with(level.compiledBy(own.jdkHome()).opening(own.opened()), code.gaps()));
      }
    } catch (MavenModelException e) {
      messages.fail(e);
    }
    return all;
  }
}
