package dev.javaimports.project.support;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Git lists a changed file even if a sparse checkout leaves it out, and no run on the work tree can
 * check it.
 */
public final class SparseCheckout {
  private static final int MOST_NAMED = 3;

  private SparseCheckout() {}

  /** Takes the files that are new or changed, and the folders that the run is about. */
  public static Optional<String> warningAbout(Set<Path> changed, List<Path> folders) {
    List<String> absent = new ArrayList<>();
    for (Path file : changed) {
      if (file.toString().endsWith(".java")
          && !Files.exists(file, LinkOption.NOFOLLOW_LINKS)
          && folders.stream().anyMatch(file::startsWith)) {
        absent.add(file.toString());
      }
    }
    if (absent.isEmpty()) {
      return Optional.empty();
    }
    String more =
        absent.size() > MOST_NAMED ? " and " + (absent.size() - MOST_NAMED) + " more" : "";
    return Optional.of(
        String.join(", ", absent.subList(0, Math.min(MOST_NAMED, absent.size())))
            + more
            + ": changed, but outside the sparse checkout, and so not checked. Add the folder with git sparse-checkout add.");
  }
}
