package dev.javaimports.engine.snapshot;

import dev.javaimports.cache.Cache;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The tables that the cache has for one root. Each is opened once, and all are saved together. */
final class RootTables {
  private final Cache cache;
  private final String rootKey;

  /** By the start of the paths that a table has rows for, and then by what the rows hold. */
  private final Map<String, Map<String, FileTable>> opened = new ConcurrentHashMap<>();

  RootTables(Cache cache, String rootKey) {
    this.cache = cache;
    this.rootKey = rootKey;
  }

  FileTable ofRoot(String content) {
    return open("", content);
  }

  /** For large rows, so that a save reads and rewrites those of a few folders, not of the root. */
  FileTable ofFolder(Path file, String content) {
    String path = file.toString();
    return open(path.substring(0, path.lastIndexOf(File.separatorChar) + 1), content);
  }

  private FileTable open(String prefix, String content) {
    return opened
        .computeIfAbsent(prefix, key -> new ConcurrentHashMap<>())
        .computeIfAbsent(
            content, key -> new FileTable(cache, content + " in " + prefix + " of " + rootKey));
  }

  /** Takes what lists the files whose paths start with some text. */
  void save(Function<String, List<ListedFile>> filesFrom) {
    for (Map.Entry<String, Map<String, FileTable>> place : opened.entrySet()) {
      for (FileTable table : place.getValue().values()) {
        if (table.needsSaving()) {
          table.save(filesFrom.apply(place.getKey()));
        }
      }
    }
  }
}
