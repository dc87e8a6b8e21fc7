package dev.javaimports.engine;

import java.util.ArrayList;
import java.util.List;

/**
 * What a run found.
 *
 * @param files every selected file, clean ones too, sorted by path within a compilation
 * @param warnings about things other than a selected file, such as a corrupt jar. A run gives each
 *     only once
 */
public record RunResult(List<FileResult> files, List<String> warnings) {
  public static RunResult merge(List<RunResult> results) {
    List<FileResult> files = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (RunResult result : results) {
      files.addAll(result.files());
      warnings.addAll(result.warnings());
    }
    return new RunResult(List.copyOf(files), List.copyOf(warnings));
  }
}
