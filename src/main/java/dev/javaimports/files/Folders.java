package dev.javaimports.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

  /** Whether a folder is the top of a git clone or work tree, as far as the disk shows it. */
  public static boolean isClone(Path folder) {
    return new File(folder.toFile(), ".git").exists();
  }

  /** A folder and those above it, up to the top of its clone or else of the file system. */
  public static List<Path> upToClone(Path start) {
    List<Path> folders = new ArrayList<>();
    for (Path folder = start;
        folder != null;
        folder = isClone(folder) ? null : folder.getParent()) {
      folders.add(folder);
    }
    return folders;
  }

  /** Like {@link #upToClone}, but it ends below any folder that {@link #holdsEverything}. */
  public static List<Path> upToProject(Path start) {
    List<Path> folders = upToClone(start);
    int end = 0;
    while (end < folders.size() && !holdsEverything(folders.get(end))) {
      end++;
    }
    return folders.subList(0, end);
  }

  /** The top of the innermost git clone around a folder. */
  public static Optional<Path> cloneAround(Path folder) {
    List<Path> folders = upToClone(folder);
    return Optional.of(folders.get(folders.size() - 1)).filter(Folders::isClone);
  }

  /** The top of the nearest clone, or else the outermost build, as in an unpacked archive. */
  public static Optional<Path> topAround(Path start) {
    Path top = null;
    for (Path folder : upToProject(start)) {
      top = isClone(folder) || BuildFiles.isBuild(folder) ? folder : top;
    }
    return Optional.ofNullable(top);
  }

  /** Whether a path is among the files of a repository, which git's own folder is not. */
  public static boolean isAmongFilesOf(Path top, Path path) {
    boolean isInside = path.startsWith(top);
    for (Path name : isInside ? top.relativize(path) : List.<Path>of()) {
      isInside &= !name.toString().equalsIgnoreCase(".git");
    }
    return isInside;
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
