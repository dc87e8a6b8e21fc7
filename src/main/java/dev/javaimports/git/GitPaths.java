package dev.javaimports.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.javaimports.files.RelativeName;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;

/**
 * Converts between git's names and paths. Beyond ASCII it goes through file URIs, the one way in
 * which Java passes on a name's bytes whatever the locale.
 */
final class GitPaths {
  private GitPaths() {}

  /** The path of a name in a folder. An absolute name stands for itself. */
  static Path resolve(Path folder, String name) {
    boolean isAscii = name.getBytes(UTF_8).length == name.length();
    if (isAscii || File.separatorChar != '/') {
      return folder.resolve(text(name)).normalize();
    }
    boolean absolute = name.startsWith("/");
    // A link's target may repeat slashes, which a path made from a URI would keep.
    String tidy = ("/" + name).replaceAll("/+", "/");
    Path path = Path.of(URI.create("file://" + RelativeName.asUri(tidy)));
    return folder.resolve(absolute ? path : path.subpath(0, path.getNameCount())).normalize();
  }

  /** A name for a message or an argument. */
  static String text(String name) {
    return new String(name.getBytes(ISO_8859_1), UTF_8);
  }

  /** What the names below a folder start with. */
  static String prefix(String folder) {
    return folder.isEmpty() ? "" : folder + "/";
  }

  static String parent(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('/')));
  }
}
