package dev.javaimports.project;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.codehaus.plexus.util.SelectorUtils;

/**
 * Ant-style patterns that choose among the files below a folder.
 *
 * @param includes if empty, every file
 */
public record FilePatterns(List<String> includes, List<String> excludes) {
  public static final FilePatterns ALL = new FilePatterns(List.of(), List.of());

  /**
   * Whether a file is chosen, where a pattern may be absolute, or relative to any of the {@code
   * bases}.
   */
  public boolean matches(Path file, List<Path> bases) {
    return (includes.isEmpty() || anyMatches(includes, file, bases))
        && !anyMatches(excludes, file, bases);
  }

  private static boolean anyMatches(List<String> patterns, Path file, List<Path> bases) {
    for (String written : patterns) {
      String pattern = written.replace('\\', '/');
      pattern = pattern.endsWith("/") ? pattern + "**" : pattern;
      if (new File(pattern).isAbsolute()
          && SelectorUtils.matchPath(pattern.replace('/', File.separatorChar), file.toString())) {
        return true;
      }
      for (Path base : bases) {
        if (file.startsWith(base)
            && SelectorUtils.matchPath(
                pattern.replace('/', File.separatorChar), base.relativize(file).toString())) {
          return true;
        }
      }
    }
    return false;
  }
}
