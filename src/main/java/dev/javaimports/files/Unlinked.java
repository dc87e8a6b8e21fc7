package dev.javaimports.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks at files without following a link, as all code must that goes on to delete them. */
public final class Unlinked {
  private Unlinked() {}

  /**
   * Whether a path is a folder itself. A link is not, nor is a junction, which Windows reports as
   * both a folder and "other".
   */
  public static boolean isFolder(Path path) {
    BasicFileAttributes status = statusOf(path);
    return status != null && status.isDirectory() && !status.isOther();
  }

  /** The attributes of a regular file. Null for anything else, even a link to one. */
  public static @Nullable BasicFileAttributes regularFile(Path path) {
    BasicFileAttributes status = statusOf(path);
    return status != null && status.isRegularFile() ? status : null;
  }

  /** What a folder holds, as far as it can be listed. A link holds nothing. */
  public static List<Path> childrenOf(Path folder) {
    try {
      return isFolder(folder) ? Folders.list(folder) : List.of();
    } catch (IOException e) {
      return List.of(); // What is not listed is not deleted, which only costs space.
    }
  }

  private static @Nullable BasicFileAttributes statusOf(Path path) {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    } catch (IOException e) {
      return null;
    }
  }
}
