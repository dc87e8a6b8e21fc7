package dev.javaimports.engine;

import dev.javaimports.index.SourceFile;
import dev.javaimports.project.ByteReader;
import dev.javaimports.project.ByteWriter;
import dev.javaimports.project.Cache;
import dev.javaimports.project.FileStore;
import dev.javaimports.source.sketch.Sketch;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The cached sketches of one root's files, found by stamp, so that those files need not be read.
 */
final class SketchCache {
  /** Reading this many edited files again is quicker than rewriting the entry of a large root. */
  private static final int FILES_PER_UNSAVED = 256;

  private final Cache cache;
  private final String key;

  /** How much of its files the entry holds, as {@link #depthOf} counts it. */
  private int saved;

  SketchCache(Cache cache, String key) {
    this.cache = cache;
    this.key = "sketches of " + key;
  }

  /** Gives each file what is known for its stamp. */
  synchronized void restore(List<StoredFile> files) {
    Map<Long, StoredFile> byStamp = new HashMap<>(files.size() * 2);
    for (StoredFile file : files) {
      if (file.stamp != FileStore.NO_STAMP) {
        byStamp.put(keyOf(file), file);
      }
    }
    Optional<ByteBuffer> entry = byStamp.isEmpty() ? Optional.empty() : cache.read(key);
    if (entry.isPresent()) {
      ByteReader in = new ByteReader(entry.get());
      while (in.flag()) {
        restore(in, byStamp);
      }
    }
  }

  private void restore(ByteReader in, Map<Long, StoredFile> byStamp) {
    StoredFile file = byStamp.get(in.wide());
    long fingerprint = in.wide();
    ByteBuffer sketch = in.block();
    if (file != null) {
      file.knownFingerprint = fingerprint;
      file.knownSketch = new Sketch(sketch);
      saved += depthOf(file);
    }
  }

  synchronized void save(List<StoredFile> files) {
    int known = 0;
    for (StoredFile file : files) {
      known += depthOf(file);
    }
    if (known - saved <= files.size() / FILES_PER_UNSAVED) {
      return;
    }
    saved = known;
    ByteWriter out = new ByteWriter();
    for (StoredFile file : files) {
      write(file, out);
    }
    out.flag(false);
    cache.write(key, out.toBytes());
  }

  private static void write(StoredFile file, ByteWriter out) {
    Sketch sketch = file.knownSketch;
    long fingerprint = file.knownFingerprint;
    if (sketch != null && depthOf(file) > 0) {
      out.flag(true);
      out.wide(keyOf(file));
      out.wide(fingerprint);
      out.block(sketch.encoded());
    }
  }

  /** 2 for a whole sketch, 1 for one of the start, and 0 if there is nothing to store. */
  private static int depthOf(StoredFile file) {
    if (file.stamp == FileStore.NO_STAMP || !file.isReliable || file.knownSketch == null) {
      return 0;
    } else if (!file.isSketched()) {
      return 1;
    }
    return file.knownFingerprint == SourceFile.NO_FINGERPRINT ? 0 : 2;
  }

  /** Links to one file have one stamp, but what a file declares can depend on its name. */
  private static long keyOf(StoredFile file) {
    return file.stamp + file.path.toString().hashCode();
  }
}
