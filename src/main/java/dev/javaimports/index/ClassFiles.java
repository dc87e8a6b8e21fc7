package dev.javaimports.index;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A container of class files. An entry is a path such as {@code a/B.class}, maybe prefixed. */
interface ClassFiles {
  /** The file or folder, or the home of a JDK. */
  Path path();

  /** Changes whenever the content does; null if tables of this container are not worth caching. */
  default @Nullable String cacheKey() {
    return null;
  }

  /** The entry of each class, by binary name. */
  Map<String, String> entries() throws IOException;

  byte[] read(String entry) throws IOException;

  default boolean declaresProcessor() throws IOException {
    return false;
  }

  default void close() {}

  /** Files an entry under the binary name for a path, unless source cannot name that class. */
  static void addClass(Map<String, String> entries, String path, String entry) {
    String binaryName = binaryName(path, ".class");
    if (binaryName != null) {
      entries.put(binaryName, entry);
    }
  }

  /** The binary name for a path such as {@code a/B.class}; null if source cannot name the class. */
  static @Nullable String binaryName(String path, String extension) {
    if (!path.endsWith(extension) || path.indexOf('-') >= 0) {
      return null;
    }
    for (int dollar = path.indexOf('$'); dollar >= 0; dollar = path.indexOf('$', dollar + 1)) {
      if (Character.isDigit(path.charAt(dollar + 1))) {
        return null;
      }
    }
    return path.substring(0, path.length() - extension.length()).replace('/', '.');
  }
}
