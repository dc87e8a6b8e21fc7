package dev.javaimports.engine;

import dev.javaimports.index.SourceLibrary;
import dev.javaimports.project.Cache;
import dev.javaimports.project.FileStore;
import dev.javaimports.project.Lazy;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.project.Workers;
import dev.javaimports.source.ForeignSources;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/**
 * The source roots of a build.
 *
 * <p>A root is listed once and then remembered as it was, even after its files are fixed. Other
 * modules thus see the same thing whether they run before, after or beside it.
 */
final class SourceRoots {
  private final Cache cache;
  private final FileStore store;
  private final Workers workers;
  private final Consumer<String> warnings;
  private final Map<String, Lazy<RootSnapshot>> current = new ConcurrentHashMap<>();

  /** With those that were replaced, which another module may still be reading. */
  private final Queue<RootSnapshot> all = new ConcurrentLinkedQueue<>();

  SourceRoots(Cache cache, FileStore store, Workers workers, Consumer<String> warnings) {
    this.cache = cache;
    this.store = store;
    this.workers = workers;
    this.warnings = warnings;
  }

  SourceLibrary get(SourceRoot root) {
    return snapshotOf(root).library();
  }

  RootSnapshot snapshotOf(SourceRoot root) {
    return current.computeIfAbsent(keyOf(root), key -> new Lazy<>(() -> list(root))).get();
  }

  /** Lists a root anew, because an earlier step of the build may have changed it. */
  RootSnapshot list(SourceRoot root) {
    List<FileStore.Listed> files = new ArrayList<>();
    if (root.onlyFiles().isEmpty()) {
      files.addAll(store.listWithStamps(root.directory(), warnings));
    }
    for (Path file : root.onlyFiles()) {
      files.add(new FileStore.Listed(file, store.stampOf(file)));
    }
    Collections.sort(files);
    List<FileStore.Listed> sources = new ArrayList<>(files.size());
    String previous = "";
    for (FileStore.Listed listed : files) {
      String name = listed.path().toString();
      if (isSource(name) && !name.equals(previous)) {
        sources.add(listed);
      }
      previous = name;
    }
    RootSnapshot snapshot = new RootSnapshot(root, sources, cache, store, workers);
    all.add(snapshot);
    return snapshot;
  }

  private static boolean isSource(String path) {
    return (path.endsWith(".java") || ForeignSources.accepts(path))
        && path.charAt(path.lastIndexOf(File.separatorChar) + 1) != '.';
  }

  /** Makes a snapshot the one that later modules see. */
  void publish(RootSnapshot snapshot) {
    Lazy<RootSnapshot> stale = current.put(keyOf(snapshot.root), new Lazy<>(() -> snapshot));
    if (stale != null) {
      stale.get(); // Another module may be listing it, and must finish before any file is written.
    }
  }

  /** Spares a second listing, if there has been no other. */
  void offer(RootSnapshot snapshot) {
    current.putIfAbsent(keyOf(snapshot.root), new Lazy<>(() -> snapshot));
  }

  /** For a root that may have changed, or that later steps of the build will write to. */
  void forget(SourceRoot root) {
    current.remove(keyOf(root));
  }

  /** Call it before a file is rewritten: a snapshot may not have read it yet. */
  void preserve(Path file, byte[] content) {
    for (RootSnapshot snapshot : all) {
      snapshot.preserve(file, content);
    }
  }

  /** Stores in the cache what has been read. */
  void save() {
    for (RootSnapshot snapshot : all) {
      snapshot.save();
    }
  }

  static String keyOf(SourceRoot root) {
    String content = root.encoding().name() + " " + root.generated() + " " + root.onlyFiles();
    return root.directory() + " " + content;
  }
}
