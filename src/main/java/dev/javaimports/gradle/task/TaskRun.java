package dev.javaimports.gradle.task;

import dev.javaimports.cache.Cache;
import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.Progress;
import dev.javaimports.engine.run.Job;
import dev.javaimports.engine.run.Run;
import dev.javaimports.files.FileStore;
import dev.javaimports.git.GitRepository;
import dev.javaimports.git.IgnoredFiles;
import dev.javaimports.git.Revision;
import dev.javaimports.gradle.GradleBuild;
import dev.javaimports.gradle.GradleSourceSet;
import dev.javaimports.options.Layer;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.support.Lazy;
import dev.javaimports.support.Workers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Checks or fixes the source sets of the projects that were asked for. */
final class TaskRun {
  private static final String FETCH =
      "Check the build's repositories, or run Gradle without --offline.";

  /** The source sets of the selected projects. */
  final List<GradleSourceSet> sets;

  private final TaskRequest request;
  private final TaskReply reply;
  private final GradleBuild build;

  TaskRun(TaskRequest request, TaskReply reply) {
    this.request = request;
    this.reply = reply;
    build = GradleBuild.described(request.build(), request.projects());
    sets =
        build.sets.stream()
            .filter(set -> request.selected().containsKey(request.taskOf(set)))
            .toList();
  }

  void execute() {
    warnOfUncoveredSources();
    Map<GradleSourceSet, Layer> given = new LinkedHashMap<>();
    sets.forEach(set -> given.put(set, request.optionsOf(set.directory(), set.configuration())));
    // The index is one for the whole build, so one project that asks for it decides.
    boolean isStaged =
        given.values().stream()
            .anyMatch(
                it -> it.find(Option.STAGED).orElse(false) && !it.find(Option.SKIP).orElse(false));
    try (Revision index = isStaged ? GitRepository.require(build.directory).staged() : null) {
      Run run =
          new Run(index != null ? index.store() : FileStore.disk(), new Workers(request.threads()));
      TaskReport report = new TaskReport(request, reply, build, run, given);
      Map<Path, GradleSourceSet> owners = new HashMap<>();
      Predicate<Path> isAsked = index != null ? index.changedFiles()::contains : file -> true;
      Lazy<IgnoredFiles> ignored =
          new Lazy<>(
              () ->
                  IgnoredFiles.below(
                      build.directory, request.mode() == Mode.FIX ? reply::warn : text -> {}));
      List<Job> jobs = new ArrayList<>();
      given.forEach(
          (set, options) -> {
            Set<Path> files =
                run.javaFilesIn(
                    set.roots(null).stream().filter(root -> !root.generated()).toList());
            files.removeIf(isAsked.and(set::compiles).negate());
            files.removeIf(
                file ->
                    ignored.get().hide(file, build.directory)
                        || owners.putIfAbsent(file, set) != null);
            Job.Build code =
                (some, encoding) ->
                    List.of(build.compilation(set, encoding, reply::warn, () -> FETCH));
            jobs.add(
                new Job(
                    set.directory(),
                    files,
                    options.with(Option.STAGED, isStaged),
                    code,
                    set,
                    /* mayFormatWhole= */ false));
          });
      given.values().stream()
          .findFirst()
          .ifPresent(
              options ->
                  build.leaveIn(new Cache(new Options(options).get(Option.CACHE_DIRECTORY))));
      report.tell(run.process(jobs, request.mode(), Progress.NONE), owners, isStaged);
      run.trimCache();
    }
  }

  /** A gate must not pass in silence what it has not read. */
  private void warnOfUncoveredSources() {
    request
        .selected()
        .forEach(
            (task, folder) -> {
              if (sets.stream().noneMatch(set -> request.taskOf(set).equals(task))
                  && Files.isDirectory(folder.resolve("src/main/java"))) {
                reply.warn(
                    task
                        + ": its project has no source sets, as in Android, so it is not processed. Use the command line there.");
              }
            });
    if (request.isWhole()
        && !build.sets.isEmpty()
        && sets.stream()
            .flatMap(set -> set.roots(null).stream())
            .noneMatch(root -> Files.isDirectory(root.directory()))) {
      reply.warn(
          "No project that has the plugin has sources. Apply it in each project that it is to cover.");
    }
  }
}
