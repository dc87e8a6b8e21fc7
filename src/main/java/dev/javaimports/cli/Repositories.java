package dev.javaimports.cli;

import dev.javaimports.files.Folders;
import dev.javaimports.files.Unlinked;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows paths as far as their links can be trusted. A link in a repository is its author's, and
 * may lead only to that repository's files. Any other link is the user's, and may lead anywhere.
 */
final class Repositories {
  /**
   * Where a path leads.
   *
   * @param exit the first link on the way that leaves its repository, as the path spells it
   */
  record Route(Path real, @Nullable Path exit) {}

  private final Set<Path> named;
  private final Map<Path, Route> routes = new HashMap<>();

  /** Takes the paths that the user has named. */
  Repositories(Set<Path> named) {
    this.named = named;
  }

  /** Takes an absolute, normalized path, which need not exist. */
  Route follow(Path path) {
    Path parent = path.getParent();
    if (parent == null) {
      return new Route(path, null);
    }
    Route above = routes.get(parent);
    if (above == null) {
      above = follow(parent);
      routes.put(parent, above);
    }
    Path step = above.real().resolve(path.getFileName());
    Path real;
    try {
      real = Unlinked.regularFile(step) != null ? step : step.toRealPath();
    } catch (IOException e) {
      // A link that leads nowhere today may lead anywhere once a folder has been made.
      return new Route(
          step, above.exit() == null && Files.isSymbolicLink(step) ? path : above.exit());
    }
    if (above.exit() != null || real.equals(step)) {
      return new Route(real, above.exit());
    }
    Path top = around(above.real());
    return new Route(real, top == null || Folders.isAmongFilesOf(top, real) ? null : path);
  }

  /**
   * The top of the repository that a real folder is in, else the outermost folder that the user has
   * named.
   */
  private @Nullable Path around(Path start) {
    return Folders.topAround(start)
        .or(
            () ->
                named.stream()
                    .filter(start::startsWith)
                    .min(Comparator.comparingInt(Path::getNameCount)))
        .orElse(null);
  }
}
