package dev.javaimports.engine.result;

import dev.javaimports.options.Options;
import java.util.ArrayList;
import java.util.List;

/**
 * What a run has found in some jobs.
 *
 * @param parts one for each set of options that the selected files of a job have
 * @param warnings about things other than a selected file, such as a corrupt jar. A run gives each
 *     only once
 * @param notes things worth knowing that are no fault, each also only once
 */
public record Results(
    List<Part> parts, List<String> warnings, List<String> notes, PatternUse patterns) {
  /** Every selected file that has these options, clean ones too, sorted within a compilation. */
  public record Part(Options options, List<FileResult> files) {}

  public List<FileResult> files() {
    List<FileResult> files = new ArrayList<>();
    parts.forEach(part -> files.addAll(part.files()));
    return files;
  }

  /** Whether the findings fail the run, by the options of the files that have them. */
  public boolean fail(Mode mode) {
    for (Part part : parts) {
      if (Verdict.of(part.files()).failsRun(part.options(), mode)) {
        return true;
      }
    }
    return false;
  }
}
