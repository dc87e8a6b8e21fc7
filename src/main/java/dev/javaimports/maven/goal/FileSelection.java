package dev.javaimports.maven.goal;

import dev.javaimports.maven.reactor.ModuleLayout;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.FileFilter;
import dev.javaimports.project.Options;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.project.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** Which files of a module a goal works on. A file must pass every option that narrows them. */
final class FileSelection {
  private final ModuleLayout module;
  private final Options options;

  /** Each holds files and folders; a selected file is in or below one path of every set. */
  private final List<Set<Path>> limits = new ArrayList<>();

  /** The option {@code files} may be relative to any of the {@code bases}. */
  FileSelection(ModuleLayout module, Options options, List<Path> bases) {
    this.module = module;
    this.options = options;
    if (!options.files().isEmpty()) {
      Set<Path> named = new HashSet<>();
      options.files().forEach(file -> bases.forEach(base -> add(named, base, file)));
      limits.add(named);
    }
  }

  void limitTo(Set<Path> files) {
    limits.add(files);
  }

  /** False if it is clear without resolving any dependency that there is nothing to do. */
  boolean mayHaveFiles() {
    return module.writtenRoots(options.encoding()).stream()
        .map(SourceRoot::directory)
        .anyMatch(this::mayHaveFiles);
  }

  private boolean mayHaveFiles(Path root) {
    if (limits.isEmpty()) {
      return Files.isDirectory(root);
    }
    return limits.stream()
        .allMatch(
            paths -> paths.stream().anyMatch(it -> it.startsWith(root) || root.startsWith(it)));
  }

  Predicate<Path> in(Compilation compilation) {
    Predicate<Path> filter = new FileFilter(options, module.directory(), compilation);
    for (Set<Path> paths : limits) {
      filter = isAtOrBelow(paths).and(filter);
    }
    return filter;
  }

  private static Predicate<Path> isAtOrBelow(Set<Path> paths) {
    Map<Path, Boolean> folders = new ConcurrentHashMap<>();
    Function<Path, Boolean> isInside =
        folder -> {
          for (Path path = folder; path != null; path = path.getParent()) {
            if (paths.contains(path)) {
              return true;
            }
          }
          return false;
        };
    return file -> paths.contains(file) || folders.computeIfAbsent(file.getParent(), isInside);
  }

  private void add(Set<Path> named, Path base, String file) {
    try {
      Path path = base.resolve(file).normalize();
      named.add(path);
      // The user and Maven may have reached the module through different links.
      Path real = path.toRealPath();
      Path realModule = module.directory().toRealPath();
      if (real.startsWith(realModule)) {
        named.add(module.directory().resolve(realModule.relativize(real)));
      }
    } catch (InvalidPathException e) {
      throw new UsageException("Invalid value '" + file + "' for option files: " + e.getReason());
    } catch (IOException ignored) {
      // A list from a hook also names deleted files.
    }
  }
}
