package dev.javaimports.engine.run;

import dev.javaimports.engine.result.Progress;
import dev.javaimports.engine.snapshot.RootSnapshot;
import dev.javaimports.engine.snapshot.SelectedFile;
import dev.javaimports.engine.snapshot.SourceSnapshot;
import dev.javaimports.index.Libraries;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.support.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Finds the files of a compilation that a run works on, and parses them. */
record ReadStage(
    Compilation compilation,
    SourceSnapshot sources,
    Libraries libraries,
    Workers workers,
    Progress progress) {
  /** Each selected file with its root. A file in two roots belongs to the first. */
  SortedMap<Path, RootSnapshot> select(Predicate<Path> selected) {
    SortedMap<Path, RootSnapshot> files = new TreeMap<>();
    for (SourceRoot root : compilation.roots()) {
      if (!root.generated()) {
        RootSnapshot home = sources.root(root);
        for (Path file : home.javaFiles(selected)) {
          if (root.compiles(file) && !isGenerated(file, root)) {
            files.putIfAbsent(file, home);
          }
        }
      }
    }
    return files;
  }

  /** A generated root may lie inside a written one. */
  private boolean isGenerated(Path file, SourceRoot home) {
    for (SourceRoot root : compilation.roots()) {
      if (root.generated()
          && root.onlyFiles().isEmpty()
          && file.startsWith(root.directory())
          && root.directory().startsWith(home.directory())) {
        return true;
      }
    }
    return false;
  }

  /** Returns the files sorted by path. */
  List<SelectedFile> read(SortedMap<Path, RootSnapshot> files) {
    Map<RootSnapshot, List<Path>> byRoot = new LinkedHashMap<>();
    files.forEach((file, home) -> byRoot.computeIfAbsent(home, key -> new ArrayList<>()).add(file));
    SortedMap<Path, SelectedFile> parsed = new TreeMap<>();
    Runnable parse =
        () ->
            byRoot.forEach(
                (home, paths) ->
                    home.parse(paths, progress).forEach(file -> parsed.put(file.path(), file)));
    if (!files.isEmpty()) {
      // The class path is read meanwhile, because one changed file keeps only one thread busy.
      workers.runAll(List.of(parse, this::readClassPath));
    }
    return List.copyOf(parsed.values());
  }

  private void readClassPath() {
    for (Dependency dependency : compilation.dependencies()) {
      if (dependency instanceof Dependency.Sources sibling) {
        sources.library(sibling.root());
      }
    }
    libraries.prefetch(compilation);
  }
}
