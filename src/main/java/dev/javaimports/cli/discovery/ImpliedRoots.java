package dev.javaimports.cli.discovery;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.javaimports.files.BuildFiles;
import dev.javaimports.files.FileStore;
import dev.javaimports.files.Folders;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.SourceText;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds source roots from package lines, for files that no build describes. */
public final class ImpliedRoots {
  /** The file name given to source that has none, and so cannot imply a root. */
  public static final String UNNAMED = "standard-input.java";

  /**
   * Where a file's neighbours are.
   *
   * @param isRoot false if only the files directly in the folder count
   */
  record Place(Path directory, boolean isRoot) {}

  private final FileStore store;
  private final @Nullable Charset encoding;
  private final Map<Path, Place> places = new HashMap<>();

  ImpliedRoots(FileStore store, @Nullable Charset encoding) {
    this.store = store;
    this.encoding = encoding;
  }

  Place placeOf(Path file) {
    return places.computeIfAbsent(file, this::find);
  }

  private Place find(Path file) {
    Path folder = Objects.requireNonNull(file.getParent());
    byte[] bytes = read(file).orElse(null);
    if (bytes == null || file.endsWith(UNNAMED)) {
      return new Place(folder, false);
    }
    String text = SourceText.decode(bytes, encoding != null ? encoding : UTF_8).text();
    String name = Header.read(text).packageName();
    Path root = folder;
    Path top = folder;
    String[] segments = name.isEmpty() ? new String[0] : name.split("\\.", -1);
    for (int i = segments.length - 1; i >= 0; i--) {
      Path parent = root.getParent();
      if (parent == null || !root.getFileName().toString().equals(segments[i])) {
        return new Place(folder, false);
      }
      top = root;
      root = parent;
    }
    return Folders.holdsEverything(root) ? new Place(top, !name.isEmpty()) : new Place(root, true);
  }

  /** The root of files whose places have the same directory. */
  SourceRoot rootOf(Set<Path> files, Charset charset) {
    Path directory = placeOf(files.iterator().next()).directory();
    boolean isRoot = false;
    for (Path file : files) {
      isRoot |= placeOf(file).isRoot();
    }
    Set<Path> members = new TreeSet<>(files);
    boolean isWhole = isRoot;
    // A build compiles all of src/main/java, so its files need not be read.
    if (isRoot && SourceRoot.isUsual(directory)) {
      return SourceRoot.of(directory, charset);
    } else if (isRoot) {
      for (Path file : store.list(directory, warning -> {})) {
        if (!file.toString().endsWith(".java") || belongsTo(directory, file)) {
          members.add(file);
        } else {
          isWhole = false;
        }
      }
    } else {
      for (File sibling : BuildFiles.childrenOf(directory.toFile())) {
        if (sibling.getName().endsWith(".java")
            && sibling.isFile()
            && read(sibling.toPath()).isPresent()) {
          members.add(sibling.toPath());
        }
      }
    }
    return new SourceRoot(directory, charset, false, isWhole ? List.of() : List.copyOf(members));
  }

  /** False for a file of another root inside this one, such as a second project's. */
  private boolean belongsTo(Path directory, Path file) {
    Path folder = directory.relativize(file).getParent();
    byte[] bytes = folder == null ? null : read(file).orElse(null);
    if (folder == null || bytes == null) {
      return true;
    }
    // Searching for the expected line is far quicker than reading the header.
    String expected = "package " + folder.toString().replace(File.separatorChar, '.') + ";";
    if (new String(bytes, ISO_8859_1).contains(expected)) {
      return true;
    }
    Place place = placeOf(file);
    return !place.isRoot() || directory.startsWith(place.directory());
  }

  private Optional<byte[]> read(Path file) {
    try {
      return Optional.of(store.read(file));
    } catch (IOException e) {
      return Optional.empty(); // If the file is to be processed, the engine reports it.
    }
  }
}
