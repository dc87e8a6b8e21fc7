package dev.javaimports.git;

import dev.javaimports.files.FileStore;
import dev.javaimports.git.GitOutput.Kind;
import dev.javaimports.git.Snapshot.Item;
import dev.javaimports.support.Lazy;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The files of a snapshot, as a build of it would see them. Files that git does not manage come
 * from the disk: paths outside the work tree, ignored files, and source roots of which git tracks
 * nothing. Generated sources lie in such places. Any other untracked file is absent, as it would be
 * for whoever pulls the commit.
 */
final class RevisionStore implements FileStore {
  private final FileStore disk = FileStore.disk();
  private final WorkTree tree;
  private final Git git;
  private final Snapshot snapshot;
  private final Lazy<NavigableSet<String>> ignored;
  private final Lazy<NavigableSet<String>> trackedNow = new Lazy<>(this::listTracked);

  RevisionStore(WorkTree tree, Git git, Snapshot snapshot) {
    this.tree = tree;
    this.git = git;
    this.snapshot = snapshot;
    this.ignored = new Lazy<>(snapshot::ignored);
  }

  @Override
  public List<Path> list(Path directory, Consumer<String> warnings) {
    Set<Path> files = new LinkedHashSet<>();
    collect(directory, new HashSet<>(), files, warnings);
    return new ArrayList<>(files);
  }

  /** Unlike {@link #list}, this hides untracked folders, because no build names them as roots. */
  @Override
  public List<Path> search(Path directory, Predicate<Path> enters) {
    String folder = tree.name(FileStore.withoutLinks(directory)).orElse(null);
    if (folder == null || isIgnored(folder)) {
      return disk.search(directory, enters);
    }
    String prefix = GitPaths.prefix(folder);
    Set<String> names = new TreeSet<>(ignoredBelow(prefix));
    names.addAll(snapshot.below(folder).keySet());
    Set<Path> files = new LinkedHashSet<>();
    for (String name : names) {
      String rest = name.substring(prefix.length());
      Path path = GitPaths.resolve(directory, rest);
      boolean isFolder = name.endsWith("/");
      if (!isInHiddenFolder(rest)
          && isEntered(isFolder ? path : path.getParent(), directory, enters)) {
        files.addAll(isFolder ? disk.search(path, enters) : List.of(path));
      }
    }
    return new ArrayList<>(files);
  }

  private static boolean isEntered(@Nullable Path folder, Path top, Predicate<Path> enters) {
    return folder == null
        || folder.equals(top)
        || (enters.test(folder) && isEntered(folder.getParent(), top, enters));
  }

  @Override
  public byte[] read(Path file) throws IOException {
    Path target = snapshot.follow(file);
    Optional<String> name = tree.name(target);
    Optional<Item> item = name.flatMap(snapshot::item);
    if (item.isPresent()) {
      return item.get().content();
    }
    if (name.isEmpty() || isIgnored(name.get()) || isUntrackedFolder(GitPaths.parent(name.get()))) {
      return disk.read(target);
    }
    throw new NoSuchFileException(file.toString(), null, "it is not in this git revision");
  }

  /** Adds the file, or the files below the folder, that {@code path} leads to. */
  private void collect(Path path, Set<String> open, Set<Path> files, Consumer<String> warnings) {
    try {
      Path target = snapshot.follow(path);
      String name = tree.name(target).orElse(null);
      if (name == null || isUntrackedFolder(name)) {
        collectFromDisk(target, path, !open.isEmpty(), files, warnings);
      } else if (snapshot.isInAbsentSubmodule(name)) {
        warnings.accept(
            path + ": the submodule's commit is absent. Run: git submodule update --init");
      } else if (snapshot.item(name).isPresent()) {
        if (!open.isEmpty()) {
          files.add(path);
        }
      } else if (open.stream().anyMatch(link -> link.startsWith(GitPaths.prefix(name)))) {
        throw new FileSystemLoopException(path.toString());
      } else {
        collectFolder(name, path, open, files, warnings);
      }
    } catch (FileSystemLoopException e) {
      warnings.accept(path + ": skipped a symbolic link that forms a loop. Remove the link.");
    } catch (IOException e) {
      warnings.accept(path + ": cannot be listed (" + e.getMessage() + "). Run git fsck.");
    }
  }

  /** The {@code open} links are those that were followed to get here. */
  private void collectFolder(
      String folder, Path path, Set<String> open, Set<Path> files, Consumer<String> warnings) {
    String prefix = GitPaths.prefix(folder);
    for (Map.Entry<String, Item> item : snapshot.below(folder).entrySet()) {
      String rest = item.getKey().substring(prefix.length());
      if (isInHiddenFolder(rest)) {
        continue;
      }
      if (item.getValue().entry().kind() == Kind.FILE) {
        files.add(GitPaths.resolve(path, rest));
      } else {
        open.add(item.getKey());
        collect(GitPaths.resolve(path, rest), open, files, warnings);
        open.remove(item.getKey());
      }
    }
    for (String name : ignoredBelow(prefix)) {
      String rest = name.substring(prefix.length());
      if (!isInHiddenFolder(rest)) {
        Path source = GitPaths.resolve(tree.top(), name);
        collectFromDisk(source, GitPaths.resolve(path, rest), true, files, warnings);
      }
    }
  }

  private void collectFromDisk(
      Path source, Path spelling, boolean mayBeFile, Set<Path> files, Consumer<String> warnings) {
    if (mayBeFile && Files.isRegularFile(source)) {
      files.add(spelling);
    }
    for (Path file : disk.list(source, warnings)) {
      files.add(spelling.resolve(source.relativize(file)));
    }
  }

  private static boolean isInHiddenFolder(String name) {
    return ("/" + GitPaths.parent(name)).contains("/.");
  }

  /** A folder that is tracked today is not untracked just because this snapshot lacks it. */
  private boolean isUntrackedFolder(String folder) {
    if (!snapshot.below(folder).isEmpty()
        || snapshot.item(folder).isPresent()
        || snapshot.isInAbsentSubmodule(folder)) {
      return false;
    }
    Path path = GitPaths.resolve(tree.top(), folder);
    if (isIgnored(folder) || !Files.exists(path)) {
      return true;
    }
    String next = trackedNow.get().ceiling(GitPaths.prefix(folder));
    return Files.isDirectory(path) && (next == null || !next.startsWith(GitPaths.prefix(folder)));
  }

  private Set<String> ignoredBelow(String prefix) {
    return ignored.get().subSet(prefix, prefix + Character.MAX_VALUE);
  }

  private boolean isIgnored(String name) {
    return !name.isEmpty()
        && (ignored.get().contains(name)
            || ignored.get().contains(name + "/")
            || isIgnored(GitPaths.parent(name)));
  }

  private NavigableSet<String> listTracked() {
    String head = git.commitOrEmptyTree("HEAD");
    return new TreeSet<>(GitOutput.names(git.run("ls-files", "-z", "--with-tree=" + head)));
  }
}
