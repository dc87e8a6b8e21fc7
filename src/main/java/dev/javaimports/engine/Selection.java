package dev.javaimports.engine;

import dev.javaimports.project.Compilation;
import dev.javaimports.project.SourceRoot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The files of a compilation that a run works on, with a fresh listing of their roots. */
final class Selection {
  /** Resolving a file costs about as much as digesting this many. */
  private static final int DIGESTED_PER_RESOLVED = 10;

  /** A root that has selected files. */
  record Part(RootSnapshot snapshot, List<Path> files) {}

  private final List<Part> parts = new ArrayList<>();
  private final Set<Path> files = new TreeSet<>();

  /** A file in two roots belongs to the first. */
  Selection(Compilation compilation, Predicate<Path> selected, SourceRoots sources) {
    for (SourceRoot root : compilation.roots()) {
      if (root.generated()) {
        continue;
      }
      RootSnapshot snapshot = sources.list(root);
      List<Path> own =
          snapshot.paths(
              file ->
                  RootReader.isJava(file)
                      && selected.test(file)
                      && root.compiles(file)
                      && !isGenerated(file, root, compilation)
                      && !files.contains(file));
      if (own.isEmpty()) {
        sources.offer(snapshot);
      } else {
        files.addAll(own);
        parts.add(new Part(snapshot, own));
      }
    }
  }

  /** A generated root may lie inside a written one. */
  private static boolean isGenerated(Path file, SourceRoot home, Compilation compilation) {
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

  List<Part> parts() {
    return parts;
  }

  /** Sorted. */
  Set<Path> files() {
    return files;
  }

  Optional<RootSnapshot> snapshotOf(SourceRoot root) {
    for (Part part : parts) {
      if (SourceRoots.keyOf(part.snapshot().root).equals(SourceRoots.keyOf(root))) {
        return Optional.of(part.snapshot());
      }
    }
    return Optional.empty();
  }

  /** Whether so much of its roots is selected that it pays to read all of them for a digest. */
  boolean isBroad() {
    int listed = 0;
    for (Part part : parts) {
      listed += part.snapshot().size();
    }
    return files.size() * DIGESTED_PER_RESOLVED >= listed;
  }
}
