package dev.javaimports.maven.plugin;

import dev.javaimports.cache.Codec;
import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.PatternUse;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.result.Verdict;
import dev.javaimports.report.MigrationSummary;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/**
 * How a goal ended, in one module or in all.
 *
 * @param modulesAtFault the names of those that fail
 * @param changedFiles those that need changes, or got them
 */
record GoalResult(
    Verdict verdict,
    List<String> modulesAtFault,
    List<Path> changedFiles,
    MigrationSummary migration,
    PatternUse patterns) {
  static final GoalResult NONE =
      new GoalResult(
          new Verdict(0, 0, 0, 0, 0),
          List.of(),
          List.of(),
          MigrationSummary.NONE,
          PatternUse.none());

  static GoalResult of(GoalContext call, Results results, Mode mode, Path base) {
    List<FileResult> all = results.files();
    return new GoalResult(
        Verdict.of(all),
        results.fail(mode) ? List.of(nameOf(call)) : List.of(),
        all.stream().filter(it -> it.change() != null).map(FileResult::file).toList(),
        MigrationSummary.of(results, base),
        results.patterns());
  }

  private static String nameOf(GoalContext call) {
    String name = call.project().getArtifactId();
    boolean isUnique =
        call.session().getProjects().stream().filter(it -> it.getArtifactId().equals(name)).count()
            == 1;
    return isUnique ? name : call.project().getGroupId() + ":" + name;
  }

  boolean fails() {
    return !modulesAtFault.isEmpty();
  }

  /**
   * Hands in this module's result, and returns the sum of all if no other module is left. Modules
   * may load the plugin in different class loaders, so they share their results as bytes.
   */
  @SuppressWarnings("unchecked")
  Optional<GoalResult> handIn(GoalContext call) {
    Map<String, ByteBuffer> byModule = call.shared(Map.class, call.step(), ConcurrentHashMap::new);
    List<MavenProject> modules = call.session().getProjects();
    synchronized (byModule) {
      byModule.put(call.project().getId(), Codec.encode(this));
      if (byModule.size() < modules.size()
          && (call.session().isParallel() || !call.isLastModule())) {
        return Optional.empty();
      }
    }
    return modules.stream()
        .flatMap(module -> Stream.ofNullable(byModule.get(module.getId())))
        .map(bytes -> Codec.decode(GoalResult.class, bytes))
        .reduce(GoalResult::plus);
  }

  private GoalResult plus(GoalResult other) {
    return new GoalResult(
        verdict.plus(other.verdict),
        Stream.concat(modulesAtFault.stream(), other.modulesAtFault.stream()).distinct().toList(),
        Stream.concat(changedFiles.stream(), other.changedFiles.stream()).toList(),
        migration.plus(other.migration),
        patterns.plus(other.patterns));
  }
}
