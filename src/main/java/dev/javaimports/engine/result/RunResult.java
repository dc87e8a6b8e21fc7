package dev.javaimports.engine.result;

import java.util.List;

/**
 * What a run found.
 *
 * @param files every selected file, clean ones too, sorted by path within a compilation
 * @param warnings about things other than a selected file, such as a corrupt jar. A run gives each
 *     only once
 */
public record RunResult(List<FileResult> files, List<String> warnings) {}
