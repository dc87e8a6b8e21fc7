package dev.javaimports.engine;

import dev.javaimports.project.ByteReader;
import dev.javaimports.project.ByteWriter;
import dev.javaimports.project.Cache;
import dev.javaimports.source.FileFacts;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The cached facts of one root's files, each valid for one content. There is an entry for each
 * folder, so that a save reads and rewrites the facts of a few folders, not those of the root.
 */
final class FactsCache {
  private record Known(long fingerprint, ByteBuffer facts) {}

  private final Cache cache;
  private final String key;
  private final Map<Path, Folder> folders = new ConcurrentHashMap<>();

  FactsCache(Cache cache, String key) {
    this.cache = cache;
    this.key = key;
  }

  @Nullable FileFacts find(Path file, long fingerprint) {
    Known known = folderOf(file).get(file.getFileName().toString());
    return known == null || known.fingerprint() != fingerprint
        ? null
        : new FileFacts(known.facts());
  }

  void add(Path file, long fingerprint, FileFacts facts) {
    folderOf(file).put(file.getFileName().toString(), new Known(fingerprint, facts.encoded()));
  }

  /** Stores the folders that have new facts, without those of files that are gone. */
  void save(Predicate<String> isPresent) {
    for (Folder folder : folders.values()) {
      folder.save(isPresent);
    }
  }

  private Folder folderOf(Path file) {
    return folders.computeIfAbsent(file.getParent(), Folder::new);
  }

  private final class Folder {
    private final Path path;
    private final Map<String, Known> byName = new HashMap<>();
    private boolean hasNews;

    Folder(Path path) {
      this.path = path;
      Optional<ByteBuffer> entry = cache.read(entryKey());
      if (entry.isPresent()) {
        ByteReader in = new ByteReader(entry.get());
        while (in.flag()) {
          byName.put(in.text(), new Known(in.wide(), in.block()));
        }
      }
    }

    private String entryKey() {
      return "facts in " + path + " of " + key;
    }

    synchronized @Nullable Known get(String name) {
      return byName.get(name);
    }

    synchronized void put(String name, Known known) {
      byName.put(name, known);
      hasNews = true;
    }

    synchronized void save(Predicate<String> isPresent) {
      if (!hasNews) {
        return;
      }
      hasNews = false;
      String prefix = path + path.getFileSystem().getSeparator();
      ByteWriter out = new ByteWriter();
      for (Map.Entry<String, Known> file : byName.entrySet()) {
        if (isPresent.test(prefix + file.getKey())) {
          out.flag(true);
          out.text(file.getKey());
          out.wide(file.getValue().fingerprint());
          out.block(file.getValue().facts());
        }
      }
      out.flag(false);
      cache.write(entryKey(), out.toBytes());
    }
  }
}
