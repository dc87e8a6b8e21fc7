package dev.javaimports.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks at the files and folders of a build. Whatever cannot be read counts as absent. */
public final class BuildFiles {
  public static final List<String> GRADLE_SCRIPTS = List.of("build.gradle", "build.gradle.kts");
  public static final List<String> GRADLE_SETTINGS =
      List.of("settings.gradle", "settings.gradle.kts");

  public static final List<String> BAZEL_MARKERS =
      List.of("MODULE.bazel", "REPO.bazel", "WORKSPACE", "WORKSPACE.bazel");

  private BuildFiles() {}

  /** Whether a folder has the file of a Maven, Gradle or Bazel build. */
  public static boolean isBuild(Path folder) {
    return holdsAny(folder, List.of("pom.xml"))
        || holdsAny(folder, GRADLE_SCRIPTS)
        || holdsAny(folder, GRADLE_SETTINGS)
        || holdsAny(folder, BAZEL_MARKERS);
  }

  /** A file's text, to be searched for words. */
  public static String textOf(Path file) {
    try {
      return UserText.decode(Files.readAllBytes(file));
    } catch (IOException e) {
      return "";
    }
  }

  /** The files and folders in a folder, sorted by name. */
  public static List<File> childrenOf(File folder) {
    File[] children = Objects.requireNonNullElse(folder.listFiles(), new File[0]);
    Arrays.sort(children);
    return List.of(children);
  }

  /** Whether this is a folder that a search enters: one that is neither hidden nor a link. */
  public static boolean isPlainFolder(File file) {
    return !file.getName().startsWith(".")
        && file.isDirectory()
        && !Files.isSymbolicLink(file.toPath());
  }

  /** Whether a folder has a file of one of these names. */
  public static boolean holdsAny(Path folder, List<String> names) {
    for (String name : names) {
      if (new File(folder.toFile(), name).isFile()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a folder is one of the others, lies inside one, or contains one. */
  public static boolean overlapsAny(Path folder, Collection<Path> others) {
    for (Path other : others) {
      if (folder.startsWith(other) || other.startsWith(folder)) {
        return true;
      }
    }
    return false;
  }

  /** The folders that lie inside none of the others, in their order. */
  public static List<Path> outermost(Set<Path> folders) {
    List<Path> outermost = new ArrayList<>();
    for (Path folder : folders) {
      Path above = folder.getParent();
      while (above != null && !folders.contains(above)) {
        above = above.getParent();
      }
      if (above == null) {
        outermost.add(folder);
      }
    }
    return List.copyOf(outermost);
  }

  /**
   * Finds a program on the PATH. Relative entries are skipped, as they lead into the user's clone.
   */
  public static @Nullable File program(String name) {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    for (String folder : path.split(File.pathSeparator, -1)) {
      File program = new File(folder, name);
      if (program.isAbsolute() && program.isFile() && program.canExecute()) {
        return program;
      }
    }
    return null;
  }
}
