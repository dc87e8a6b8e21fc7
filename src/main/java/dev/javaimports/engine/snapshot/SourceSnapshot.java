package dev.javaimports.engine.snapshot;

import dev.javaimports.index.SourceLibrary;
import dev.javaimports.project.SourceRoot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The sources and settings files that one compilation sees. Each is read when it is first asked
 * for, and gives the same answer ever after. The snapshot records what was asked for, because that
 * is all that the compilation's results can depend on. Any thread may ask.
 */
public final class SourceSnapshot {
  private final SharedRoots shared;
  private final Map<String, RootSnapshot> roots;
  private final Map<Path, Optional<byte[]>> settings = new ConcurrentHashMap<>();

  SourceSnapshot(SharedRoots shared, Map<String, RootSnapshot> own) {
    this.shared = shared;
    this.roots = new ConcurrentHashMap<>(own);
  }

  public RootSnapshot root(SourceRoot root) {
    return roots.computeIfAbsent(RootSnapshot.keyOf(root), key -> shared.get(root));
  }

  public SourceLibrary library(SourceRoot root) {
    return root(root).library();
  }

  /** The content of a file such as {@code lombok.config}, or nothing if it is absent. */
  public Optional<byte[]> settings(Path file) {
    return settings.computeIfAbsent(file, this::read);
  }

  private Optional<byte[]> read(Path file) {
    try {
      return shared.store.find(file);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The {@linkplain RootSnapshot#keyOf keys} of the roots that have been asked for, sorted. */
  public List<String> rootsRead() {
    return List.copyOf(new TreeSet<>(roots.keySet()));
  }

  /** The settings files that have been asked for, absent ones included, sorted. */
  public List<Path> settingsRead() {
    return List.copyOf(new TreeSet<>(settings.keySet()));
  }

  /** Stores in the cache what has been learned about the files. */
  public void save() {
    for (RootSnapshot root : roots.values()) {
      root.save();
    }
  }
}
