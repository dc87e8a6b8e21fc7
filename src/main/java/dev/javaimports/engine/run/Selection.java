package dev.javaimports.engine.run;

import dev.javaimports.engine.result.PatternUse;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.options.PathPattern;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.History;
import dev.javaimports.project.SourceRoot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Files of one job that have the same options. They have passed every option but {@code includes}
 * and {@code excludes}, whose patterns may start at a source root.
 *
 * @param directory the module's, at which the patterns may start too
 * @param history has these files as they were before the work in hand
 */
record Selection(
    Options options,
    Path directory,
    Set<Path> files,
    List<Compilation> compilations,
    History history,
    PatternUse use) {
  /** False if it is clear from the paths alone that a compilation has none of the files. */
  boolean reaches(Compilation code) {
    for (SourceRoot root : code.roots()) {
      for (Path file : root.generated() ? Set.<Path>of() : files) {
        if (!root.onlyFiles().isEmpty() || file.startsWith(root.directory())) {
          return true;
        }
      }
    }
    return false;
  }

  Predicate<Path> in(Compilation code) {
    List<PathPattern> includes = options.get(Option.INCLUDES);
    List<PathPattern> excludes = options.get(Option.EXCLUDES);
    if (includes.isEmpty() && excludes.isEmpty()) {
      return files::contains;
    }
    List<Path> bases = new ArrayList<>(List.of(directory));
    code.roots().forEach(root -> bases.add(root.directory()));
    Predicate<Path> isIncluded = use.anyOf(includes, pattern -> pattern.matcher(bases));
    Predicate<Path> isExcluded = use.anyOf(excludes, pattern -> pattern.matcher(bases));
    return file -> {
      if (!files.contains(file)) {
        return false;
      }
      boolean isLeftOut = isExcluded.test(file);
      return (includes.isEmpty() || isIncluded.test(file)) && !isLeftOut;
    };
  }
}
