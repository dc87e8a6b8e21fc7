package dev.javaimports.git;

import dev.javaimports.files.FileStore;
import dev.javaimports.files.RelativeName;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Where a work tree is, and how the caller spells paths in it. Git knows only real paths, but a
 * caller that came through a symbolic link compares the answers with paths that contain the link.
 *
 * @param top the real path of the top folder
 * @param entrance the highest folder on the caller's path that is in the work tree
 * @param entranceName the entrance's name in git, which is empty unless a link leads into the
 *     middle of the tree
 */
record WorkTree(Path top, Path entrance, String entranceName) {

  /** The folder's real path must be in {@code top}. */
  static WorkTree reachedFrom(Path folder, Path top) {
    Path entrance = folder;
    for (Path above = folder; above != null; above = above.getParent()) {
      if (!Files.isDirectory(above) || FileStore.withoutLinks(above).startsWith(top)) {
        entrance = above;
      } else {
        break;
      }
    }
    return new WorkTree(
        top, entrance, RelativeName.exactBytes(FileStore.withoutLinks(entrance), top));
  }

  Path root() {
    return entranceName.isEmpty() ? entrance : top;
  }

  Set<Path> paths(Collection<String> names) {
    String prefix = GitPaths.prefix(entranceName);
    Set<Path> paths = new TreeSet<>();
    for (String name : names) {
      paths.add(
          name.startsWith(prefix)
              ? GitPaths.resolve(entrance, name.substring(prefix.length()))
              : GitPaths.resolve(top, name));
    }
    return Collections.unmodifiableSet(paths);
  }

  /** The name of a path, or none if it is outside the work tree. */
  Optional<String> name(Path path) {
    Path inTop = path.toAbsolutePath().normalize();
    if (inTop.startsWith(entrance)) {
      inTop = GitPaths.resolve(top, entranceName).resolve(entrance.relativize(inTop));
    } else if (!inTop.startsWith(top)) {
      inTop = FileStore.withoutLinks(inTop);
    }
    return inTop.startsWith(top)
        ? Optional.of(RelativeName.exactBytes(inTop, top))
        : Optional.empty();
  }
}
