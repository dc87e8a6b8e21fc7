package dev.javaimports.cli.discovery;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A build system's view of files. Files that are compiled together get the same {@link
 * BuildTarget}.
 */
public interface Project {
  /** Announces files that will be asked about, where it is cheaper to look them up together. */
  default void prepare(Collection<Path> files) {}

  /** Throws if {@link #ownerOf} could disown a file that the build compiles. */
  default void requireAllRoots() {}

  /**
   * The written roots of a build whose files are found by searching folders, and not by listing its
   * roots. Empty unless the build's own folder is among those that are searched.
   */
  default List<Path> unlistedRoots(Predicate<Path> isSearched) {
    return List.of();
  }

  /**
   * Whether a build file in this folder is the project's own, or has been dealt with as another's.
   */
  default boolean accountsFor(Path folder) {
    return true;
  }

  /** The target that compiles a file. Null if there is none, as for a test's fixture. */
  @Nullable BuildTarget ownerOf(Path file);

  /** The best view for a file that has no owner but that the user has named. */
  BuildTarget hostOf(Path file);
}
