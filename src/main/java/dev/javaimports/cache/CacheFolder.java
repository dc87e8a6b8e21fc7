package dev.javaimports.cache;

import dev.javaimports.files.Unlinked;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The folders inside the cache. A repository can place the cache among its own files and commit
 * links there, so such a folder is used only if it is no link.
 */
public enum CacheFolder {
  ENTRIES,
  DRAFTS;

  public Path in(Path cacheDirectory) {
    return cacheDirectory.resolve(name().toLowerCase(Locale.ROOT));
  }

  /** Makes the folder if it is absent, and throws if something else has its name. */
  public Path createIn(Path cacheDirectory) throws IOException {
    Path folder = in(cacheDirectory);
    if (!Unlinked.isFolder(folder)) {
      // The folder is checked first, because createDirectories fails on a link to a folder.
      if (!Files.isDirectory(cacheDirectory)) {
        Files.createDirectories(cacheDirectory);
      }
      folder.toFile().mkdir(); // Another run may be making it too.
      if (!Unlinked.isFolder(folder)) {
        throw new NotDirectoryException(folder.toString());
      }
    }
    return folder;
  }

  /** One warning for each of the folders that is a link. */
  public static List<String> warningsAbout(Path cacheDirectory) {
    List<String> warnings = new ArrayList<>();
    for (CacheFolder each : values()) {
      if (Files.isSymbolicLink(each.in(cacheDirectory))) {
        warnings.add(
            each.in(cacheDirectory)
                + ": is a symbolic link, which the cache does not follow. Remove the link.");
      }
    }
    return warnings;
  }
}
