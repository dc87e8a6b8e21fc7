package dev.javaimports.project.options;

import dev.javaimports.project.FileStore;
import dev.javaimports.project.UsageException;
import dev.javaimports.project.buildtool.BuildFiles;
import dev.javaimports.project.support.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The options that {@code .javaimports.properties} files give each folder: those from the folder up
 * to the top of its repository, the nearest value winning. Each folder is looked at once.
 */
public final class FolderOptions {
  private static final List<String> BUILD_FILES =
      List.of(
          "pom.xml",
          "settings.gradle",
          "settings.gradle.kts",
          "build.gradle",
          "build.gradle.kts",
          "MODULE.bazel",
          "WORKSPACE",
          "WORKSPACE.bazel");

  private final @Nullable FileStore revision;
  private final Consumer<String> warnings;
  private final Map<Path, Map<String, String>> byFolder = new HashMap<>();
  private final Map<Path, Tops> tops = new HashMap<>();

  /** The nearest clone and the outermost build around a folder. */
  private record Tops(@Nullable Path repository, @Nullable Path build) {}

  /** With a {@code revision}, the files are read as git has them. */
  public FolderOptions(@Nullable FileStore revision, Consumer<String> warnings) {
    this.revision = revision;
    this.warnings = warnings;
  }

  /**
   * The options of an absolute folder, by their names in a POM.
   *
   * @throws UsageException if one of the files is wrong
   */
  public synchronized Map<String, String> of(Path folder) {
    Map<String, String> known = byFolder.get(folder);
    if (known == null) {
      known = Folders.holdsEverything(folder) ? Map.of() : read(folder);
      byFolder.put(folder, known);
    }
    return known;
  }

  private Map<String, String> read(Path folder) {
    Optional<Path> top = topOf(folder);
    Path parent = folder.getParent();
    Map<String, String> inherited =
        parent == null || folder.equals(top.orElse(null)) ? Map.of() : of(parent);
    Path file = folder.resolve(PropertiesFile.NAME);
    if (revision == null && !file.toFile().isFile()) {
      return inherited;
    }
    try {
      byte[] content = (revision != null ? revision : FileStore.disk()).read(file);
      Map<String, String> values = new HashMap<>(inherited);
      values.putAll(PropertiesFile.read(folder, content, top.orElse(folder), warnings));
      return Map.copyOf(values);
    } catch (IOException e) {
      if (e instanceof NoSuchFileException || !file.toFile().isFile()) {
        return inherited;
      }
      throw new UsageException(file + ": cannot be read (" + e + "). Check its permissions.");
    }
  }

  /** The nearest clone around a folder, or else the outermost build, as in an unpacked archive. */
  private Optional<Path> topOf(Path folder) {
    Tops around = topsOf(folder);
    return Optional.ofNullable(around.repository() != null ? around.repository() : around.build());
  }

  private Tops topsOf(@Nullable Path folder) {
    if (folder == null || Folders.holdsEverything(folder)) {
      return new Tops(null, null);
    }
    Tops known = tops.get(folder);
    if (known == null) {
      Tops above =
          new File(folder.toFile(), ".git").exists()
              ? new Tops(folder, null)
              : topsOf(folder.getParent());
      boolean startsBuild =
          above.repository() == null
              && above.build() == null
              && BuildFiles.holdsAny(folder, BUILD_FILES);
      known = startsBuild ? new Tops(null, folder) : above;
      tops.put(folder, known);
    }
    return known;
  }

  /**
   * The folders at or below a source root that have such a file on the disk. Links are not
   * followed.
   */
  public static List<Path> foldersWithFile(Path root) {
    List<Path> folders = new ArrayList<>();
    for (String name : Objects.requireNonNullElse(root.toFile().list(), new String[0])) {
      if (name.equals(PropertiesFile.NAME)) {
        folders.add(root);
      } else if (!name.endsWith(".java")
          && BuildFiles.isPlainFolder(new File(root.toFile(), name))) {
        folders.addAll(foldersWithFile(root.resolve(name)));
      }
    }
    return folders;
  }
}
