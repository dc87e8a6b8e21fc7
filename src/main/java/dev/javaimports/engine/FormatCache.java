package dev.javaimports.engine;

import dev.javaimports.edit.Editor;
import dev.javaimports.index.SourceFile;
import dev.javaimports.project.Cache;
import dev.javaimports.project.Format;
import dev.javaimports.project.ImportOrder;
import dev.javaimports.project.Options;
import dev.javaimports.project.SourceRoot;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Remembers which contents are already formatted and in order. Like a file's facts, that depends on
 * its bytes alone, so an unchanged file costs the formatter nothing on later runs.
 */
final class FormatCache {
  private final Cache cache;
  private final RootSnapshot snapshot;
  private final boolean isEnabled;
  private final String key;
  private final Set<Long> known = ConcurrentHashMap.newKeySet();
  private volatile boolean hasGrown;

  FormatCache(Cache cache, RootSnapshot snapshot, Options options) {
    this.cache = cache;
    this.snapshot = snapshot;
    isEnabled =
        options.format() != Format.NONE || options.order().style() != ImportOrder.Style.KEEP;
    SourceRoot root = snapshot.root;
    this.key =
        !isEnabled
            ? ""
            : String.join(
                " ",
                "formatted",
                root.directory().toString(),
                root.onlyFiles().toString(),
                root.encoding().name(),
                options.format().name(),
                Integer.toString(options.lineLength()),
                options.order().key(),
                Editor.formatterVersion());
    Optional<ByteBuffer> entry = isEnabled ? cache.read(key) : Optional.empty();
    while (entry.isPresent() && entry.get().hasRemaining()) {
      known.add(entry.get().getLong());
    }
  }

  boolean contains(SourceFile file) {
    return !isEnabled || known.contains(file.fingerprint());
  }

  void add(SourceFile file) {
    if (known.add(file.fingerprint())) {
      hasGrown = true;
    }
  }

  /** Contents that are gone are dropped, unless some file is unread and may have them. */
  void save() {
    if (isEnabled && hasGrown) {
      List<Long> present = snapshot.knownFingerprints();
      if (present.size() == snapshot.size() || known.size() > 2 * snapshot.size()) {
        known.retainAll(new HashSet<>(present));
      }
      ByteBuffer entry = ByteBuffer.allocate(Long.BYTES * known.size());
      known.forEach(entry::putLong);
      cache.write(key, entry.array());
    }
  }
}
