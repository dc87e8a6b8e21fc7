package dev.javaimports.index;

import dev.javaimports.files.Fingerprint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;

/** A jar as the compiler sees it at one Java level. */
final class Jar extends Archive {
  static final String PROCESSOR_ENTRY = "META-INF/services/javax.annotation.processing.Processor";
  private static final String VERSIONS = "META-INF/versions/";

  private final int level;

  Jar(Path path, int level) {
    super(path);
    this.level = level;
  }

  @Override
  public String cacheKey() {
    return path + " " + level + " " + Fingerprint.ofFile(path);
  }

  @Override
  public synchronized Map<String, String> entries() throws IOException {
    Map<String, String> entries = new HashMap<>();
    List<String> versioned = new ArrayList<>();
    for (Enumeration<? extends ZipEntry> all = zip().entries(); all.hasMoreElements(); ) {
      String entry = all.nextElement().getName();
      if (entry.startsWith(VERSIONS) && versionOf(entry) > 8 && versionOf(entry) <= level) {
        versioned.add(entry);
      }
      ClassFiles.addClass(entries, entry, entry);
    }
    if (!versioned.isEmpty() && isMultiRelease()) {
      versioned.sort(Comparator.comparingInt(Jar::versionOf));
      for (String entry : versioned) {
        ClassFiles.addClass(
            entries, entry.substring(entry.indexOf('/', VERSIONS.length()) + 1), entry);
      }
    }
    return entries;
  }

  private static int versionOf(String entry) {
    int start = VERSIONS.length();
    try {
      return Integer.parseInt(entry, start, Math.max(start, entry.indexOf('/', start)), 10);
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  private boolean isMultiRelease() throws IOException {
    try (JarFile jar = new JarFile(path.toFile(), false)) {
      return jar.isMultiRelease();
    }
  }

  @Override
  public synchronized boolean declaresProcessor() throws IOException {
    return zip().getEntry(PROCESSOR_ENTRY) != null;
  }
}
