package dev.javaimports.bazel;

import dev.javaimports.files.BuildFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;

/**
 * Finds what Bazel has built. An answer names it below the usual link, which {@code
 * --symlink_prefix} may have renamed or turned off.
 *
 * @param outputPath the folder of all configurations' outputs. Empty if the link is there
 */
record Outputs(String workspace, String outputPath) {
  static final String USUAL_LINK = "bazel-bin";

  /**
   * Where a file of the answer is, or else the path as it was given. Among configurations, the
   * latest build counts.
   */
  Path locate(String path) {
    Path given = Path.of(path);
    Path link = Path.of(workspace, USUAL_LINK);
    if (outputPath.isEmpty() || !given.startsWith(link) || Files.isDirectory(link)) {
      return given;
    }
    return BuildFiles.childrenOf(new File(outputPath)).stream()
        .map(configuration -> configuration.toPath().resolve("bin").resolve(link.relativize(given)))
        .filter(Files::isRegularFile)
        .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
        .orElse(given);
  }
}
