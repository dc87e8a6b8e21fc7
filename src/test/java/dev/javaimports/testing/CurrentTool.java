package dev.javaimports.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** A tool that Debian lacks in a current version, and that {@code .ci/run} names by a variable. */
public final class CurrentTool {
  private CurrentTool() {}

  /** The folder that it is installed in. Without one, the test is skipped with a note. */
  public static Path named(String variable) {
    String folder = System.getenv().getOrDefault(variable, "");
    if (folder.isEmpty()) {
      System.err.println(
          "Skipping a test: " + variable + " names no installed tool. See docs/contributing.md.");
    }
    assumeTrue(!folder.isEmpty());
    return Path.of(folder);
  }
}
