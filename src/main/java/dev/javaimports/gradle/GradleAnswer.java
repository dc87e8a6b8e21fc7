package dev.javaimports.gradle;

import dev.javaimports.project.Cache;
import dev.javaimports.project.buildtool.AnswerInputs.Cached;
import dev.javaimports.project.scratch.Recall;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What Gradle said about a build, which is cached until a build file changes. A failure is cached
 * too, but under a key of its own, so that it does not replace the last real answer.
 *
 * @param text the lines that the init script wrote
 */
record GradleAnswer(String text) {
  private enum Outcome {
    ANSWER,
    FAILURE
  }

  /** An outcome from the cache. The text of a failure is its reason. */
  private record Earlier(String launcher, String text, long lastUse) {}

  /** Throws with the reason if Gradle is absent or fails, or has failed on the same build files. */
  static GradleAnswer of(Path build, Cache cache) throws IOException {
    List<String> command = GradleLauncher.of(build, /* mayDownload= */ false);
    for (Outcome outcome : Outcome.values()) {
      Cached<Earlier> earlier = load(outcome, build, cache);
      if (earlier != null
          && earlier.answer().launcher().equals(identityOf(command))
          && earlier.isCurrent()) {
        return answerOrThrow(outcome, earlier.answer().text());
      }
    }
    return ask(build, command, /* isOnline= */ false, cache);
  }

  /** Asks anew, and lets Gradle download itself, the plugins and the dependencies. */
  static GradleAnswer fetch(Path build, Cache cache) throws IOException {
    return ask(
        build, GradleLauncher.of(build, /* mayDownload= */ true), /* isOnline= */ true, cache);
  }

  private static String identityOf(List<String> command) {
    return command + " " + GradleLauncher.userHome();
  }

  private static GradleAnswer ask(Path build, List<String> command, boolean isOnline, Cache cache)
      throws IOException {
    GradleInputs inputs = new GradleInputs();
    inputs.addBuild(build);
    Outcome outcome = Outcome.ANSWER;
    String text;
    try {
      text = GradleRun.describe(build, command, isOnline);
      new GradleAnswer(text).paths("project").forEach(inputs::addFolder);
      new GradleAnswer(text).paths("included").forEach(inputs::addBuildLogic);
    } catch (InterruptedIOException e) {
      throw e; // It says nothing about the build, so it is not cached.
    } catch (IOException e) {
      outcome = Outcome.FAILURE;
      text = String.valueOf(e.getMessage());
    }
    inputs.store(
        cache,
        keyOf(outcome, build),
        new Earlier(identityOf(command), text, GradleInputs.lastUse(build)));
    return answerOrThrow(outcome, text);
  }

  /** The last real answer, whichever Gradle gave it: an editor's PATH need not be the shell's. */
  static Optional<GradleAnswer> recall(Path build, Cache cache, Recall recall) {
    Cached<Earlier> earlier = load(Outcome.ANSWER, build, cache);
    if (earlier == null) {
      recall.absent(build, build);
      return Optional.empty();
    } else if (!earlier.isCurrent()) {
      recall.outdated(build, build);
    }
    return Optional.of(new GradleAnswer(earlier.answer().text()));
  }

  private static GradleAnswer answerOrThrow(Outcome outcome, String text) throws IOException {
    if (outcome == Outcome.FAILURE) {
      throw new IOException(text);
    }
    return new GradleAnswer(text);
  }

  private static @Nullable Cached<Earlier> load(Outcome outcome, Path build, Cache cache) {
    Cached<Earlier> entry = new GradleInputs().load(cache, keyOf(outcome, build), Earlier.class);
    if (entry == null
        || !entry.isCurrent()
        || entry.answer().lastUse() == GradleInputs.lastUse(build)) {
      return entry;
    }
    // The user has run Gradle since, which may have fetched what was missing or mended a failure.
    return new Cached<>(
        entry.answer(),
        outcome == Outcome.ANSWER && new GradleAnswer(entry.answer().text()).isComplete());
  }

  private static String keyOf(Outcome outcome, Path build) {
    return "gradle " + outcome + " " + build;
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
