package dev.javaimports.cli.discovery;

import dev.javaimports.cli.Messages;
import dev.javaimports.cli.Messages.Kind;
import dev.javaimports.project.scratch.Recall;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** What a run without {@code --build-tool} could not learn, gathered by build. */
public final class StaleAnswers implements Recall {
  /** For each build, the innermost folder around all the folders that lack a current answer. */
  private final Map<Path, Path> toAsk = new TreeMap<>();

  private final Set<Path> outdated = new HashSet<>();
  private final Set<Path> unanswered = new HashSet<>();

  @Override
  public void outdated(Path build, Path folder) {
    outdated.add(folder);
    toAsk.merge(build, folder, StaleAnswers::around);
  }

  @Override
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
  public void tell(Messages messages, Function<Path, String> command) {
    for (Map.Entry<Path, Path> build : toAsk.entrySet()) {
      boolean isUnanswered = unanswered.contains(build.getKey());
      String state =
          isUnanswered
              ? "the build tool has not been asked, so dependencies are unknown."
              : "the build tool's last answer may be outdated.";
      messages.add(
          isUnanswered ? Kind.WARNING : Kind.NOTICE,
          (build.getKey() + ": " + state)
              + (" If you trust this build, run once: " + command.apply(build.getValue())));
    }
  }
}
