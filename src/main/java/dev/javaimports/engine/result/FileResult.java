package dev.javaimports.engine.result;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run found in one file.
 *
 * @param findings in the order of the file
 * @param change null if the file is clean or could not be processed
 * @param explanations lines that explain each choice, if {@code explain} is on
 */
public record FileResult(
    Path file, List<Finding> findings, @Nullable Change change, List<String> explanations) {

  public boolean hasFailed() {
    for (Finding finding : findings) {
      if (finding.rule().effect() == Rule.Effect.FAILURE) {
        return true;
      }
    }
    return false;
  }
}
