package dev.javaimports.engine.snapshot;

import dev.javaimports.cache.Cache;
import dev.javaimports.files.FileStore;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.support.Workers;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The source roots that the compilations of one run share. A root stays as it was listed even after
 * its files are fixed, so a module sees the same whether it runs before, after or beside another.
 */
public final class SharedRoots {
  final FileStore store;
  private final Cache cache;
  private final Workers workers;
  private final Consumer<String> warnings;
  private final Map<String, RootSnapshot> byKey = new HashMap<>();

  public SharedRoots(FileStore store, Cache cache, Workers workers, Consumer<String> warnings) {
    this.store = store;
    this.cache = cache;
    this.workers = workers;
    this.warnings = warnings;
  }

  /**
   * The sources as a compilation sees them. Its own roots are listed anew, because an earlier step
   * of the build may have changed them. The generated roots of its module are not shared, because
   * their generators may be yet to run.
   */
  public synchronized SourceSnapshot snapshotFor(Compilation compilation) {
    Map<String, RootSnapshot> own = new HashMap<>();
    for (Dependency dependency : compilation.dependencies()) {
      if (dependency instanceof Dependency.Sources main
          && main.reach() == Dependency.Reach.MODULE
          && main.root().generated()) {
        own.put(RootSnapshot.keyOf(main.root()), open(main.root()));
      }
    }
    for (SourceRoot root : compilation.roots()) {
      RootSnapshot fresh = open(root);
      own.put(RootSnapshot.keyOf(root), fresh);
      if (!root.generated()) {
        byKey.put(RootSnapshot.keyOf(root), fresh);
      }
    }
    return new SourceSnapshot(this, own);
  }

  synchronized RootSnapshot get(SourceRoot root) {
    return byKey.computeIfAbsent(RootSnapshot.keyOf(root), key -> open(root));
  }

  private RootSnapshot open(SourceRoot root) {
    return new RootSnapshot(root, store, cache, workers, warnings);
  }
}
