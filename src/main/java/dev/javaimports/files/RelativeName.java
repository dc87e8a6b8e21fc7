package dev.javaimports.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;

/** A file's name as reports and git give it: relative to a folder, with forward slashes. */
public final class RelativeName {
  private RelativeName() {}

  public static String of(Path file, Path base) {
    return new String(bytes(file, base).getBytes(ISO_8859_1), UTF_8);
  }

  /** The name in UTF-8 with one character for each byte, even where the locale cannot spell it. */
  public static String bytes(Path file, Path base) {
    String name = relativize(file, base).toString().replace(File.separatorChar, '/');
    return name.indexOf(0xfffd) < 0
        ? new String(name.getBytes(UTF_8), ISO_8859_1)
        : exactBytes(file, base);
  }

  /** The name as the file system holds it, with one character for each byte. */
  public static String exactBytes(Path file, Path base) {
    Path relative = relativize(file, base);
    String name = relative.toString().replace(File.separatorChar, '/');
    byte[] encoded = name.getBytes(UTF_8);
    if (encoded.length == name.length() || File.separatorChar != '/') {
      return new String(encoded, ISO_8859_1);
    }
    // Beyond ASCII, only a path's URI has the name's bytes whatever the locale.
    String escaped = file.toAbsolutePath().getRoot().resolve(relative).toUri().getRawPath();
    return URLDecoder.decode(escaped.replaceAll("^/|/$", "").replace("+", "%2B"), ISO_8859_1);
  }

  /** Takes a name with one character for each byte. */
  public static String asUri(String bytes) {
    return URLEncoder.encode(bytes, ISO_8859_1)
        .replace("+", "%20")
        .replace("%2F", "/")
        .replace("%7E", "~")
        .replace("*", "%2A");
  }

  private static Path relativize(Path anyFile, Path anyBase) {
    Path file = anyFile.toAbsolutePath().normalize();
    Path base = anyBase.toAbsolutePath().normalize();
    if (file.startsWith(base)) {
      return base.relativize(file);
    }
    Path realFile = FileStore.withoutLinks(file);
    Path realBase = FileStore.withoutLinks(base);
    // On Windows, no relative path leads to another drive.
    return realFile.getRoot().equals(realBase.getRoot()) ? realBase.relativize(realFile) : file;
  }
}
