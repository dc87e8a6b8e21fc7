package dev.javaimports.gradle;

import dev.javaimports.buildtool.AnswerInputs.Cached;
import dev.javaimports.buildtool.StaleAnswers;
import dev.javaimports.cache.Cache;
import dev.javaimports.files.FileStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What Gradle said about a build. The last answer is cached for the runs that may not start Gradle.
 *
 * @param text the lines that {@code describe.gradle} wrote
 * @param askedAt when Gradle was started, in milliseconds
 * @param lastUse when the user had last run Gradle in the build
 */
record GradleAnswer(String text, long askedAt, long lastUse) {
  /**
   * The plugin and the command line share the answer, though they are different jars. Raise the
   * number when the lines change, or the way in which they and their inputs are stored.
   */
  private static final String FORMAT = "Gradle's answer 1";

  static GradleAnswer of(Path build, Collection<String> projects, long askedAt) {
    return new GradleAnswer(
        String.join("", new TreeSet<>(projects)), askedAt, GradleInputs.lastUse(build));
  }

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
    GradleAnswer answer = of(build, GradleRun.describe(build, launcher, isOnline), start);
    answer.store(build, inputs, cache);
    return answer;
  }

  /**
   * Caches what the plugin has said. Of a project whose class paths it has not resolved, a current
   * earlier answer is kept.
   */
  void leaveIn(Cache cache, Path build) {
    GradleInputs inputs = new GradleInputs();
    Map<String, String> projects = byProject();
    Cached<GradleAnswer> earlier = isUnresolved(text) ? load(build, inputs, cache) : null;
    if (earlier != null && earlier.isCurrent()) {
      Map<String, String> kept = earlier.answer().byProject();
      projects.replaceAll(
          (key, lines) -> isUnresolved(lines) ? kept.getOrDefault(key, lines) : lines);
    }
    inputs.addBuild(build);
    of(build, projects.values(), askedAt).store(build, inputs, cache);
  }

  private static boolean isUnresolved(String lines) {
    return lines.contains("\nunresolved\t");
  }

  /** The lines of each project, by the first of them. */
  private Map<String, String> byProject() {
    Map<String, String> projects = new HashMap<>();
    for (String lines : text.split("(?<=\n)(?=project\t)", -1)) {
      projects.merge(lines.substring(0, lines.indexOf('\n')), lines, String::concat);
    }
    return projects;
  }

  private void store(Path build, GradleInputs inputs, Cache cache) {
    paths("project").forEach(inputs::addFolder);
    paths("included").forEach(inputs::addBuildLogic);
    inputs.store(cache.inFormat(FORMAT), keyOf(build), this);
  }

  private static @Nullable Cached<GradleAnswer> load(Path build, GradleInputs inputs, Cache cache) {
    return inputs.load(cache.inFormat(FORMAT), keyOf(build), GradleAnswer.class);
  }

  /** The last answer, whichever Gradle gave it: an editor's PATH need not be the shell's. */
  static Optional<GradleAnswer> cached(Path build, Cache cache, StaleAnswers stale) {
    Cached<GradleAnswer> entry = load(build, new GradleInputs(), cache);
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
    return "gradle " + FileStore.withoutLinks(build);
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
