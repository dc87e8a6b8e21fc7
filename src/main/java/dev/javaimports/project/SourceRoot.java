package dev.javaimports.project;

import dev.javaimports.files.FileStore;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * A folder of sources. It need not exist, and its folders need not mirror the packages. Kotlin,
 * Groovy, Scala and protobuf files in it are read for the names they declare.
 *
 * @param directory absolute and normalized
 * @param generated whether a build step writes it; such files inform resolution and never change
 * @param onlyFiles if not empty, the root is these files alone, as in a Bazel target
 * @param compiled the files that the build hands to the compiler. The others never change, but the
 *     compiler finds them when they are referred to, so they inform resolution
 */
public record SourceRoot(
    Path directory,
    Charset encoding,
    boolean generated,
    List<Path> onlyFiles,
    FilePatterns compiled) {
  public SourceRoot(Path directory, Charset encoding, boolean generated, List<Path> onlyFiles) {
    this(directory, encoding, generated, onlyFiles, FilePatterns.ALL);
  }

  public List<Path> filesIn(FileStore store, Consumer<String> warnings) {
    return onlyFiles.isEmpty() ? store.list(directory, warnings) : onlyFiles;
  }

  public boolean holds(Path file) {
    return onlyFiles.isEmpty() ? file.startsWith(directory) : onlyFiles.contains(file);
  }

  /** Whether the build compiles one of this root's files. */
  public boolean compiles(Path file) {
    return compiled.matches(file, List.of(directory));
  }

  /**
   * Whether a folder is named like {@code src/main/java}, where people write what a build compiles.
   */
  public static boolean isUsual(Path folder) {
    return folder.endsWith("java") && folder.resolve("../..").normalize().endsWith("src");
  }

  /** Whether it is named like {@code src/testFixtures/java} or {@code tests}. */
  public boolean isNamedForTests() {
    Path named =
        directory.endsWith("java") || directory.endsWith("kotlin")
            ? directory.resolveSibling("")
            : directory;
    return String.valueOf(named.getFileName()).matches("(?i).*tests?|test.*|it");
  }

  public static SourceRoot of(Path directory, Charset encoding) {
    return new SourceRoot(directory.toAbsolutePath().normalize(), encoding, false, List.of());
  }

  public static SourceRoot generated(Path directory, Charset encoding) {
    return new SourceRoot(directory.toAbsolutePath().normalize(), encoding, true, List.of());
  }
}
