package dev.javaimports.index;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A zip file that is opened when first read, and again after it was closed. */
abstract class Archive implements ClassFiles {
  private static final int MOST_BYTES_READ = 64 << 20;
  final Path path;
  private @Nullable ZipFile zip;

  Archive(Path path) {
    this.path = path;
  }

  final synchronized ZipFile zip() throws IOException {
    if (zip == null) {
      zip = new ZipFile(path.toFile());
    }
    return zip;
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public final synchronized byte[] read(String entry) throws IOException {
    ZipEntry found = zip().getEntry(entry);
    if (found == null) {
      throw new NoSuchFileException(entry);
    }
    try (InputStream in = zip().getInputStream(found)) {
      long size = found.getSize() < 0 ? MOST_BYTES_READ : found.getSize();
      return in.readNBytes((int) Math.min(size, MOST_BYTES_READ));
    }
  }

  @Override
  public final synchronized void close() {
    ZipFile open = zip;
    zip = null;
    try {
      if (open != null) {
        open.close();
      }
    } catch (IOException ignored) {
      // Nothing was written, so nothing is lost.
    }
  }
}
