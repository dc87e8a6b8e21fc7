package dev.javaimports.engine.run;

import dev.javaimports.project.Compilation;
import dev.javaimports.project.FileFilter;
import dev.javaimports.project.Options;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.project.support.History;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Which files of a module or target a run works on. A file must pass {@code includes}, {@code
 * excludes} and every limit.
 *
 * @param directory the module's, to which the patterns may be relative
 * @param limits each holds files and folders. A selected file is at or below a path of every one
 * @param allowsSyntaxErrors whether a file that does not parse gets its missing imports, instead of
 *     failing
 * @param hasTheseOptions tells the files that these options are for from those whose folders have
 *     others
 * @param history has these files as they were before the work in hand
 */
public record Selection(
    Options options,
    Path directory,
    List<Set<Path>> limits,
    boolean allowsSyntaxErrors,
    Predicate<Path> hasTheseOptions,
    History history) {

  /** False if it is clear from the paths alone that none of these roots has a selected file. */
  public boolean mayReach(List<SourceRoot> roots) {
    for (SourceRoot root : roots) {
      boolean isReached = !root.generated();
      for (Set<Path> paths : limits) {
        isReached &= !root.onlyFiles().isEmpty() || meets(paths, root.directory());
      }
      if (isReached) {
        return true;
      }
    }
    return false;
  }

  private static boolean meets(Set<Path> paths, Path root) {
    for (Path path : paths) {
      if (path.startsWith(root) || root.startsWith(path)) {
        return true;
      }
    }
    return false;
  }

  Predicate<Path> in(Compilation compilation) {
    Predicate<Path> filter = new FileFilter(options, directory, compilation).and(hasTheseOptions);
    for (Set<Path> paths : limits) {
      filter = isAtOrBelow(paths).and(filter);
    }
    return filter;
  }

  private static Predicate<Path> isAtOrBelow(Set<Path> paths) {
    Map<Path, Boolean> folders = new HashMap<>();
    Function<Path, Boolean> isInside =
        folder -> {
          for (Path path = folder; path != null; path = path.getParent()) {
            if (paths.contains(path)) {
              return true;
            }
          }
          return false;
        };
    return file -> paths.contains(file) || folders.computeIfAbsent(file.getParent(), isInside);
  }
}
