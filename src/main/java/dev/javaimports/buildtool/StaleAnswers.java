package dev.javaimports.buildtool;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** What a run without {@code --build-tool} could not learn, gathered by build. */
public final class StaleAnswers {
  /** For each build, the innermost folder around all the folders that lack a current answer. */
  private final Map<Path, Path> toAsk = new TreeMap<>();

  private final Set<Path> outdated = new HashSet<>();
  private final Set<Path> unanswered = new HashSet<>();

  /** An earlier answer about a {@code folder} of a build is used, although it may have changed. */
  public void outdated(Path build, Path folder) {
    outdated.add(folder);
    toAsk.merge(build, folder, StaleAnswers::around);
  }

  /** The tool has given no answer about it that is still in the cache. */
  public void absent(Path build, Path folder) {
    unanswered.add(build);
    toAsk.merge(build, folder, StaleAnswers::around);
  }

  private static Path around(Path one, Path other) {
    return other.startsWith(one) ? one : around(Objects.requireNonNull(one.getParent()), other);
  }

  public boolean isAnyOutdated(Set<Path> files) {
    return !outdated.isEmpty() && files.stream().anyMatch(this::isOutdated);
  }

  /** Whether the build tool might now say something else about a file. */
  public boolean isOutdated(Path file) {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      if (outdated.contains(folder)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Adds one message for each build. {@code command} gives the command that asks the build tool
   * about a folder.
   */
  public void tell(
      Consumer<String> warnings, Consumer<String> notes, Function<Path, String> command) {
    for (Map.Entry<Path, Path> build : toAsk.entrySet()) {
      boolean isUnanswered = unanswered.contains(build.getKey());
      String state =
          isUnanswered
              ? "the build tool has not been asked, so dependencies are unknown."
              : "the build tool's last answer may be outdated.";
      (isUnanswered ? warnings : notes)
          .accept(
              (build.getKey() + ": " + state)
                  + (" If you trust this build, run once: " + command.apply(build.getValue())));
    }
  }
}
