package dev.javaimports.index;

import dev.javaimports.source.facts.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;

/**
 * The API of an earlier Java release, from the {@code ct.sym} file that {@code --release} uses. Its
 * entries look like {@code 9AB/java.base/java/util/List.sig}, with one base-36 digit per release.
 */
final class PastRelease extends Archive {
  private final int release;
  private final JdkModules running;

  PastRelease(Path ctSym, int release, JdkModules running) {
    super(ctSym);
    this.release = release;
    this.running = running;
  }

  @Override
  public String cacheKey() {
    return "release " + release + " of " + running.cacheKey();
  }

  @Override
  public synchronized Map<String, String> entries() throws IOException {
    // If this JDK no longer knows the release, the oldest one that it knows comes closest.
    for (int tried = release; tried < running.feature; tried++) {
      Map<String, String> entries = entries(Character.toUpperCase(Character.forDigit(tried, 36)));
      if (!entries.isEmpty()) {
        return entries;
      }
    }
    throw new IOException("it lists no release " + release);
  }

  private Map<String, String> entries(char digit) throws IOException {
    Map<String, String> entries = new HashMap<>();
    for (Enumeration<? extends ZipEntry> all = zip().entries(); all.hasMoreElements(); ) {
      String entry = all.nextElement().getName();
      int releasesEnd = entry.indexOf('/');
      int moduleEnd = entry.indexOf('/', releasesEnd + 1);
      if (moduleEnd > 0 && entry.lastIndexOf(digit, releasesEnd) >= 0) {
        String binaryName = ClassFiles.binaryName(entry.substring(moduleEnd + 1), ".sig");
        if (binaryName != null && !running.hides(Names.parent(binaryName))) {
          entries.put(binaryName, entry);
        }
      }
    }
    return entries;
  }
}
