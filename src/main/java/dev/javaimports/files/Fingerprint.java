package dev.javaimports.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Cheap evidence that content is unchanged. It detects accidents, not forgery. */
public final class Fingerprint {
  private Fingerprint() {}

  /** Two independent checksums, which the processor computes far faster than a digest. */
  public static long of(byte[] bytes) {
    return of(bytes, bytes.length);
  }

  public static long of(byte[] bytes, int length) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    first.update(bytes, 0, length);
    second.update(bytes, 0, length);
    return first.getValue() << 32 | second.getValue();
  }

  /**
   * A text that changes whenever the file does, even if its size and modification time are kept.
   * Where the file system records the time of change, a large file need not be read.
   */
  public static String ofFile(Path file) {
    try {
      long stamp = FileStatus.of(file).stamp();
      return stamp != FileStore.NO_STAMP ? "stamp " + Long.toHexString(stamp) : ofContent(file);
    } catch (IOException e) {
      return "unreadable";
    }
  }

  private static String ofContent(Path file) throws IOException {
    long combined = 0;
    byte[] block = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int length; (length = in.readNBytes(block, 0, block.length)) > 0; ) {
        combined = combined * 31 + of(block, length);
      }
    }
    return Long.toHexString(combined);
  }
}
