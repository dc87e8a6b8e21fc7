package dev.javaimports.project.support;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks into a folder, and above it. */
public final class Folders {
  private Folders() {}

  /** What lies directly in a folder, in no order. */
  public static List<Path> list(Path folder) throws IOException {
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      listing.forEach(children::add);
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return children;
  }

  /** The top of the innermost git clone around a folder, as far as the disk shows it. */
  public static Optional<Path> cloneAround(Path folder) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent)
        .filter(above -> above.resolve(".git").toFile().exists())
        .findFirst();
  }

  /**
   * Whether a folder is too general to be a project: the root, the home or the temporary folder. A
   * scratch file there must not make all of it its project.
   */
  public static boolean holdsEverything(Path folder) {
    return folder.getParent() == null
        || folder.toFile().equals(new File(System.getProperty("user.home", "")))
        || folder.toFile().equals(new File(System.getProperty("java.io.tmpdir", "")));
  }
}
