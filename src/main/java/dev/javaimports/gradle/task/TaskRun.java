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
import org.jspecify.annotations.Nullable;

/** Checks or fixes the source sets of the projects that were asked for. */
final class TaskRun {
  private static final String FETCH =
      "Check the build's repositories, or run Gradle without --offline.";

  /** The source sets of the selected projects. */
  final List<GradleSourceSet> sets;

  private final TaskRequest request;
  private final TaskReply reply;
  private final GradleBuild build;
  private final Lazy<IgnoredFiles> ignored = new Lazy<>(this::askGit);

  /** A file that two source sets compile belongs to the first, as on the command line. */
  private final Map<Path, GradleSourceSet> owners = new HashMap<>();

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
      List<Job> jobs = new ArrayList<>();
      given.forEach(
          (set, options) ->
              jobs.add(jobOf(set, options.with(Option.STAGED, isStaged), run, index)));
      given.values().stream()
          .findFirst()
          .ifPresent(
              options ->
                  build.leaveIn(new Cache(new Options(options).get(Option.CACHE_DIRECTORY))));
      report.tell(run.process(jobs, request.mode(), Progress.NONE), owners, isStaged);
      run.trimCache();
    }
  }

  private Job jobOf(GradleSourceSet set, Layer given, Run run, @Nullable Revision index) {
    Set<Path> files =
        run.javaFilesIn(set.roots(null).stream().filter(root -> !root.generated()).toList());
    files.removeIf(file -> !set.compiles(file));
    if (index != null) {
      files.retainAll(index.changedFiles());
    } else if (!run.optionsIn(set.directory(), given).isSet(Option.FILES)) {
      files.removeIf(file -> ignored.get().hide(file, build.directory));
    }
    files.removeIf(file -> owners.putIfAbsent(file, set) != null);
    Job.Build code =
        (some, encoding) -> List.of(build.compilation(set, encoding, reply::warn, () -> FETCH));
    return new Job(set.directory(), files, given, code, set, /* mayFormatWhole= */ false);
  }

  private IgnoredFiles askGit() {
    return IgnoredFiles.below(
        build.directory, request.mode() == Mode.FIX ? reply::warn : text -> {});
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
