package dev.javaimports.gradle.task;

import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.PatternUse;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.result.Verdict;
import dev.javaimports.engine.run.Run;
import dev.javaimports.git.GitRepository;
import dev.javaimports.gradle.GradleBuild;
import dev.javaimports.gradle.GradleSourceSet;
import dev.javaimports.options.Layer;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.report.ConsoleReport;
import dev.javaimports.report.ConsoleReport.Level;
import dev.javaimports.report.MigrationSummary;
import dev.javaimports.report.ReportFiles;
import dev.javaimports.report.SarifReport;
import dev.javaimports.support.ShellWords;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Tells what a run has found: in the log, in each project's reports, and by the tasks that fail.
 */
final class TaskReport {
  private final TaskRequest request;
  private final TaskReply reply;
  private final GradleBuild build;
  private final Run run;
  private final ConsoleReport console;

  /** The options of each project's own folder, which decide on its reports. */
  private final Map<GradleSourceSet, Options> projects = new LinkedHashMap<>();

  /** Call it before the run, so that a wrong option stops that, and no stale report outlives it. */
  TaskReport(
      TaskRequest request,
      TaskReply reply,
      GradleBuild build,
      Run run,
      Map<GradleSourceSet, Layer> given) {
    this.request = request;
    this.reply = reply;
    this.build = build;
    this.run = run;
    console = new ConsoleReport(request.start(), request.mode(), reply::log);
    Set<String> tasks = new HashSet<>();
    given.forEach(
        (set, layer) -> {
          if (tasks.add(request.taskOf(set))) {
            Options options = run.optionsIn(set.directory(), layer);
            projects.put(set, options);
            sarifFileOf(options).ifPresent(ReportFiles::removeSarif);
          }
        });
  }

  private Optional<Path> sarifFileOf(Options options) {
    return options
        .find(Option.SARIF_FILE)
        .filter(file -> request.mode() == Mode.CHECK && !options.get(Option.SKIP));
  }

  /** Takes the source set of each file. */
  void tell(Results results, Map<Path, GradleSourceSet> owners, boolean isStaged) {
    results.notes().forEach(reply::info);
    results.warnings().forEach(reply::warn);
    results.parts().forEach(console::findings);
    if (request.mode() == Mode.CHECK) {
      console.cappedDiff(results.files());
    }
    MigrationSummary migration = MigrationSummary.of(results, request.start());
    migration.print(reply::info);
    if (migration.isEmpty()
        && request.mode() == Mode.FIX
        && projects.values().stream().anyMatch(it -> it.get(Option.REPAIR))) {
      reply.info(MigrationSummary.NOTHING_TO_REPAIR);
    }
    run.changes.warningAboutAbsent(List.copyOf(request.selected().values())).ifPresent(reply::warn);
    // A pattern may be meant for a project that this run has left out.
    boolean coversAll =
        build.sets.stream().map(request::taskOf).allMatch(request.selected()::containsKey);
    results
        .patterns()
        .warnings(coversAll ? List.of(build.directory) : List.of())
        .forEach(reply::warn);

    Verdict verdict = Verdict.of(results.files());
    List<String> command = new ArrayList<>(build.commandIn(request.start()));
    command.addAll(
        request.fixWords(
            results.files().stream()
                .filter(it -> isStaged && it.change() != null)
                .map(FileResult::file)
                .toList()));
    String summary = console.summary(verdict, ShellWords.line(command));
    if (!projects.isEmpty()
        && verdict.files() == 0
        && projects.values().stream().allMatch(it -> it.get(Option.SKIP))) {
      reply.info("Skipped, because the option skip is set.");
    } else if (!results.fail(request.mode())) {
      reply.log(
          request.mode() == Mode.CHECK && verdict.changed() > 0 ? Level.WARNING : Level.INFO,
          summary);
    }
    concludeProjects(results, owners, summary);
  }

  private void concludeProjects(
      Results results, Map<Path, GradleSourceSet> owners, String summary) {
    Map<String, List<Results.Part>> parts =
        results.parts().stream()
            .filter(part -> !part.files().isEmpty())
            .collect(
                Collectors.groupingBy(
                    part ->
                        request.taskOf(
                            Objects.requireNonNull(owners.get(part.files().get(0).file())))));
    Path base =
        GitRepository.find(build.directory).map(GitRepository::root).orElse(build.directory);
    Map<Path, List<Map<String, Object>>> sarif = new HashMap<>();
    projects.forEach(
        (set, options) -> {
          String task = request.taskOf(set);
          Results own =
              new Results(
                  parts.getOrDefault(task, List.of()), List.of(), List.of(), PatternUse.none());
          if (!options.get(Option.SKIP) || !own.parts().isEmpty()) {
            ReportFiles.write(
                own,
                options.get(Option.REPORTS),
                set.buildDirectory().resolve("reports/javaimports"),
                base,
                reply::print);
          }
          sarifFileOf(options)
              .ifPresent(
                  file ->
                      sarif
                          .computeIfAbsent(file, key -> new ArrayList<>())
                          .add(SarifReport.share(own, base)));
          if (own.fail(request.mode())) {
            reply.fail(task, summary);
          }
        });
    sarif.forEach((file, shares) -> ReportFiles.writeSarif(shares, file));
  }
}
