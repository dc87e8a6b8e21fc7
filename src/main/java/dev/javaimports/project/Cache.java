package dev.javaimports.project;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A disposable store of byte arrays on disk, shared by runs and projects. No operation fails: an
 * entry that is corrupt, unreadable or from another build or JDK is simply absent. An entry is
 * replaced in one step, so concurrent runs need no lock.
 */
public final class Cache {
  private static final long MOST_BYTES = 512L << 20;
  private static final long DAY_MILLIS = TimeUnit.DAYS.toMillis(1);

  private final Path directory;
  private final long mostBytes;
  private final String version;
  private final AtomicBoolean hasGrown = new AtomicBoolean();

  public Cache(Path cacheDirectory) {
    this(cacheDirectory, MOST_BYTES, codeVersion(Cache.class));
  }

  Cache(Path cacheDirectory, long mostBytes, String codeVersion) {
    this.directory = cacheDirectory.resolve("entries");
    this.mostBytes = mostBytes;
    this.version =
        codeVersion
            + " "
            + System.getProperty("java.home")
            + " "
            + System.getProperty("java.runtime.version");
  }

  /** Identifies the jar that a class came from, so that even a rebuilt snapshot counts as new. */
  public static String codeVersion(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    try {
      Path code = Path.of(source.getLocation().toURI());
      // A folder of classes has no cheap identity, so its entries serve one process.
      return Files.isDirectory(code)
          ? "process " + ProcessHandle.current().pid()
          : Fingerprint.ofFile(code);
    } catch (URISyntaxException | RuntimeException e) {
      return "process " + ProcessHandle.current().pid();
    }
  }

  /** The bytes last stored under this key, positioned at their start. */
  public Optional<ByteBuffer> read(String key) {
    byte[] label = label(key);
    File file = fileOf(label).toFile();
    try (InputStream in = new FileInputStream(file)) {
      byte[] bytes = in.readAllBytes();
      int end = bytes.length - Long.BYTES;
      if (end < label.length
          || !Arrays.equals(bytes, 0, label.length, label, 0, label.length)
          || ByteBuffer.wrap(bytes).getLong(end) != Fingerprint.of(bytes, end)) {
        return Optional.empty();
      }
      long now = System.currentTimeMillis();
      if (now - file.lastModified() > DAY_MILLIS) {
        file.setLastModified(now); // Marks it as in use for trim().
      }
      return Optional.of(ByteBuffer.wrap(bytes, label.length, end - label.length).slice());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public void write(String key, byte[] content) {
    byte[] label = label(key);
    int end = label.length + content.length;
    ByteBuffer entry = ByteBuffer.allocate(end + Long.BYTES).put(label).put(content);
    entry.putLong(Fingerprint.of(entry.array(), end));
    Path draft =
        directory.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      Files.createDirectories(directory);
      Files.write(draft, entry.array(), StandardOpenOption.CREATE_NEW);
      Path file = fileOf(label);
      // A save replaces an entry with one much like it, which is no reason to list them all.
      if (entry.capacity() > file.toFile().length() * 1.1) {
        hasGrown.set(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      draft.toFile().delete(); // A cache that cannot be written only costs time.
    }
  }

  /** Deletes the entries that were used longest ago until the rest fit the size limit. */
  public void trim() {
    File[] files = hasGrown.getAndSet(false) ? directory.toFile().listFiles() : null;
    if (files == null) {
      return;
    }
    record Entry(File file, long used, long size) {}
    List<Entry> entries = new ArrayList<>();
    for (File file : files) {
      entries.add(new Entry(file, file.lastModified(), file.length()));
    }
    entries.sort(Comparator.comparingLong(Entry::used).reversed());
    long total = 0;
    for (Entry entry : entries) {
      total += entry.size();
      if (total > mostBytes) {
        entry.file().delete();
      }
    }
  }

  private byte[] label(String key) {
    return (version + "\n" + key + "\0").getBytes(StandardCharsets.UTF_8);
  }

  private Path fileOf(byte[] label) {
    return directory.resolve(Long.toHexString(Fingerprint.of(label)));
  }
}
