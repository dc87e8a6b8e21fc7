package dev.javaimports.engine.snapshot;

import dev.javaimports.cache.ByteReader;
import dev.javaimports.cache.ByteWriter;
import dev.javaimports.cache.Cache;
import dev.javaimports.support.Lazy;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the cache with a row for each of some files. A row counts only for the version of the
 * file that it was made from, which is a stamp or a fingerprint of the content. The entry is read
 * when the first row is asked for, and any thread may ask.
 */
public final class FileTable {
  /** Making one row in this many anew is quicker than rewriting the entry of a large root. */
  private static final int ROWS_PER_UNSAVED = 256;

  private record Row(long version, ByteBuffer value) {}

  private final Cache cache;
  private final String key;
  private final AtomicInteger unsaved = new AtomicInteger();

  /** By the hash of the path. Two paths that collide only cost each other their rows. */
  private final Lazy<Map<Integer, Row>> rows = new Lazy<>(this::read);

  FileTable(Cache cache, String key) {
    this.cache = cache;
    this.key = key;
  }

  public @Nullable ByteReader get(Path file, long version) {
    Row row = rows.get().get(file.toString().hashCode());
    return row == null || row.version() != version ? null : new ByteReader(row.value());
  }

  public void put(Path file, long version, ByteWriter value) {
    Row row = new Row(version, ByteBuffer.wrap(value.toBytes()));
    Row old = rows.get().put(file.toString().hashCode(), row);
    if (old == null || old.version() != version || !old.value().equals(row.value())) {
      unsaved.incrementAndGet();
    }
  }

  boolean needsSaving() {
    return unsaved.get() > 0 && unsaved.get() > rows.get().size() / ROWS_PER_UNSAVED;
  }

  /** Stores the rows of these files, and so drops those of files that are gone. */
  void save(List<ListedFile> files) {
    unsaved.set(0);
    ByteWriter out = new ByteWriter();
    for (ListedFile file : files) {
      int hash = file.path.toString().hashCode();
      Row row = rows.get().get(hash);
      if (row != null) {
        out.flag(true);
        out.number(hash);
        out.wide(row.version());
        out.block(row.value());
      }
    }
    out.flag(false);
    cache.write(key, out.toBytes());
  }

  private Map<Integer, Row> read() {
    Map<Integer, Row> byHash = new ConcurrentHashMap<>();
    Optional<ByteBuffer> entry = cache.read(key);
    if (entry.isPresent()) {
      for (ByteReader in = new ByteReader(entry.get()); in.flag(); ) {
        byHash.put(in.number(), new Row(in.wide(), in.block()));
      }
    }
    return byHash;
  }
}
