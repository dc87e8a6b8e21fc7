package dev.javaimports.gradle;

import dev.javaimports.buildtool.AnswerInputs.Cached;
import dev.javaimports.buildtool.StaleAnswers;
import dev.javaimports.cache.Cache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What Gradle said about a build. The last answer is cached for the runs that may not start Gradle.
 *
 * @param text the lines that the init script wrote
 * @param askedAt when Gradle was started, in milliseconds
 * @param lastUse when the user had last run Gradle in the build
 */
record GradleAnswer(String text, long askedAt, long lastUse) {

  /**
   * Starts Gradle. Online, it may download itself, the plugins and the dependencies.
   *
   * @throws IOException with the reason if Gradle is absent or fails
   */
  static GradleAnswer ask(Path build, boolean isOnline, Cache cache) throws IOException {
    long start = System.currentTimeMillis();
    List<String> launcher = GradleLauncher.of(build, /* mayDownload= */ isOnline);
    GradleInputs inputs = new GradleInputs();
    inputs.addBuild(build);
    String text = GradleRun.describe(build, launcher, isOnline);
    GradleAnswer answer = new GradleAnswer(text, start, GradleInputs.lastUse(build));
    answer.paths("project").forEach(inputs::addFolder);
    answer.paths("included").forEach(inputs::addBuildLogic);
    inputs.store(cache, keyOf(build), answer);
    return answer;
  }

  /** The last answer, whichever Gradle gave it: an editor's PATH need not be the shell's. */
  static Optional<GradleAnswer> cached(Path build, Cache cache, StaleAnswers stale) {
    Cached<GradleAnswer> entry = new GradleInputs().load(cache, keyOf(build), GradleAnswer.class);
    if (entry == null) {
      stale.absent(build, build);
      return Optional.empty();
    }
    GradleAnswer earlier = entry.answer();
    // If the user has run Gradle since, that may have fetched what was missing.
    if (!entry.isCurrent()
        || (earlier.lastUse() != GradleInputs.lastUse(build) && !earlier.isComplete())) {
      stale.outdated(build, build);
    }
    return Optional.of(earlier);
  }

  private static String keyOf(Path build) {
    return "gradle " + build;
  }

  /** Whether nothing is left to fetch. Jars are looked for, since Gradle deletes unused ones. */
  private boolean isComplete() {
    Path downloads = GradleLauncher.userHome();
    return !text.contains("\nmissing\t")
        && !text.contains("\nabsentJdk\t")
        && paths("entry").stream()
            .distinct()
            .allMatch(jar -> !jar.startsWith(downloads) || Files.exists(jar));
  }

  List<Path> paths(String key) {
    String prefix = key + "\t";
    return text.lines()
        .filter(line -> line.startsWith(prefix))
        .map(line -> Path.of(line.substring(prefix.length())))
        .toList();
  }

  List<GradleSourceSet> sourceSets() {
    List<Map<String, List<String>>> sets = new ArrayList<>();
    Map<String, List<String>> values = new HashMap<>();
    for (String line : text.lines().toList()) {
      String[] pair = line.split("\t", 2);
      if (pair[0].equals("set")) {
        values = new HashMap<>();
        sets.add(values);
      }
      values.computeIfAbsent(pair[0], key -> new ArrayList<>()).add(pair[1]);
    }
    return sets.stream().map(GradleSourceSet::new).toList();
  }
}
