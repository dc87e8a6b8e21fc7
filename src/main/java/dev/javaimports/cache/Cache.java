package dev.javaimports.cache;

import dev.javaimports.files.AtomicFile;
import dev.javaimports.files.Fingerprint;
import dev.javaimports.files.Unlinked;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A disposable store of byte arrays on disk, shared by runs and projects. No operation fails: an
 * entry that is corrupt, unreadable or from another build or JDK is simply absent. An entry is
 * replaced in one step, so concurrent runs need no lock.
 *
 * <p>The folder may hold other people's files and links. No link in it is followed, and a file is
 * deleted only if its name is the fingerprint of the label that it starts with.
 */
public final class Cache {
  private static final long MOST_BYTES = 512L << 20;
  private static final long DAY_MILLIS = TimeUnit.DAYS.toMillis(1);

  /** A label can be long, because a key may list all the files of a Bazel target. */
  private static final int MOST_LABEL_BYTES = 16 << 20;

  private record Entry(Path file, long used, long size) {}

  private final Path cacheDirectory;
  private final Path directory;
  private final long mostBytes;
  private final String version;
  private final AtomicBoolean hasGrown = new AtomicBoolean();

  public Cache(Path cacheDirectory) {
    this(
        cacheDirectory,
        MOST_BYTES,
        String.join(
            " ",
            codeVersion(Cache.class),
            System.getProperty("java.home"),
            System.getProperty("java.runtime.version")));
  }

  Cache(Path cacheDirectory, long mostBytes, String version) {
    this.cacheDirectory = cacheDirectory;
    this.directory = CacheFolder.ENTRIES.in(cacheDirectory);
    this.mostBytes = mostBytes;
    this.version = version;
  }

  /**
   * The same folder, for entries that any jar and JDK may read as long as they know that format.
   */
  public Cache inFormat(String format) {
    return new Cache(cacheDirectory, mostBytes, format);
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
    Path path = directory.resolve(nameOf(label));
    BasicFileAttributes status = Unlinked.isFolder(directory) ? Unlinked.regularFile(path) : null;
    if (status == null || status.size() > mostBytes) {
      return Optional.empty();
    }
    File file = path.toFile();
    try (InputStream in = new FileInputStream(file)) {
      byte[] bytes = in.readAllBytes();
      int end = bytes.length - Long.BYTES;
      if (end < label.length
          || !Arrays.equals(bytes, 0, label.length, label, 0, label.length)
          || ByteBuffer.wrap(bytes).getLong(end) != Fingerprint.of(bytes, end)) {
        return Optional.empty();
      }
      long now = System.currentTimeMillis();
      if (now - status.lastModifiedTime().toMillis() > DAY_MILLIS) {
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
    Path file = directory.resolve(nameOf(label));
    // A save replaces an entry with one much like it, which is no reason to list them all.
    if (entry.capacity() > file.toFile().length() * 1.1) {
      hasGrown.set(true);
    }
    try {
      CacheFolder.ENTRIES.createIn(cacheDirectory);
      AtomicFile.replace(
          file,
          directory.resolve(nameOf(label) + "."),
          "",
          draft -> {
            Files.write(draft, entry.array(), StandardOpenOption.CREATE_NEW);
            return true;
          });
    } catch (IOException ignored) {
      // A cache that cannot be written only costs time.
    }
  }

  /** Beyond the size limit, deletes the entries that were used longest ago. */
  public void trim() {
    if (!hasGrown.getAndSet(false)) {
      return;
    }
    List<Entry> entries = new ArrayList<>();
    long listed = 0;
    for (Path file : Unlinked.childrenOf(directory)) {
      BasicFileAttributes status = Unlinked.regularFile(file);
      if (status != null) {
        entries.add(new Entry(file, status.lastModifiedTime().toMillis(), status.size()));
        listed += status.size();
      }
    }
    if (listed <= mostBytes) {
      return;
    }
    entries.removeIf(entry -> !isOwn(entry.file()));
    entries.sort(Comparator.comparingLong(Entry::used).reversed());
    long total = 0;
    for (Entry entry : entries) {
      total += entry.size();
      // The room that this leaves spares the next runs from opening every file again.
      if (total > mostBytes * 0.9) {
        entry.file().toFile().delete();
      }
    }
  }

  /** Whether some cache wrote this file, as an entry or as the draft of one. */
  private static boolean isOwn(Path file) {
    String name = file.getFileName().toString();
    if (!name.matches("[0-9a-f]{1,16}(\\.[0-9a-f]{1,16})?")) {
      return false;
    }
    ByteArrayOutputStream label = new ByteArrayOutputStream();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      for (int next; label.size() < MOST_LABEL_BYTES && (next = in.read()) > 0; ) {
        label.write(next);
      }
    } catch (IOException e) {
      return false;
    }
    label.write(0);
    return (name + ".").startsWith(nameOf(label.toByteArray()) + ".");
  }

  private byte[] label(String key) {
    return (version + "\n" + key + "\0").getBytes(StandardCharsets.UTF_8);
  }

  private static String nameOf(byte[] label) {
    return Long.toHexString(Fingerprint.of(label));
  }
}
