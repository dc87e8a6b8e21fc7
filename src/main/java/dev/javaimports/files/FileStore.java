package dev.javaimports.files;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Where sources are read from: the disk, an editor's buffer over the disk, or a git revision. */
public interface FileStore {
  /** The stamp of a file that has to be read to know whether it has changed. */
  long NO_STAMP = 0;

  /** A file and its {@linkplain #stampOf stamp}. They sort by the text of their paths. */
  record Listed(Path path, long stamp) implements Comparable<Listed> {
    @Override
    public int compareTo(Listed other) {
      return path.toString().compareTo(other.path.toString());
    }
  }

  /**
   * Lists the files below a folder, in any order, and none if it is absent. Paths start with {@code
   * directory}.
   *
   * @param warnings takes one message for each part that cannot be listed
   */
  List<Path> list(Path directory, Consumer<String> warnings);

  /**
   * Like {@link #list}, but only through the folders that {@code enters} accepts, and with no word
   * of what cannot be listed. It is for looking around a project, outside the source roots. A store
   * that does not override it shows the disk.
   */
  default List<Path> search(Path directory, Predicate<Path> enters) {
    return disk().search(directory, enters);
  }

  /** Reads a file. Several threads call this at once. */
  byte[] read(Path file) throws IOException;

  /** Like {@link #read}, but empty if there is no such file. A device or a pipe counts as none. */
  default Optional<byte[]> find(Path file) throws IOException {
    try {
      return file.toFile().exists() && !file.toFile().isFile()
          ? Optional.empty()
          : Optional.of(read(file));
    } catch (IOException e) {
      if (e instanceof NoSuchFileException || !file.toFile().isFile()) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** Like {@link #list}, with each file's stamp. */
  default List<Listed> listWithStamps(Path directory, Consumer<String> warnings) {
    List<Listed> files = new ArrayList<>();
    for (Path file : list(directory, warnings)) {
      files.add(new Listed(file, stampOf(file)));
    }
    return files;
  }

  /**
   * A number that stands for a file's present content, from its size, inode and times. A file that
   * changed a moment ago has {@link #NO_STAMP}: the next change could fall in the same clock tick.
   */
  default long stampOf(Path file) {
    return NO_STAMP;
  }

  /** Reads as much of a file as fits in a buffer, and returns how much that is. */
  default int readStart(Path file, byte[] buffer) throws IOException {
    byte[] all = read(file);
    int length = Math.min(buffer.length, all.length);
    System.arraycopy(all, 0, buffer, 0, length);
    return length;
  }

  static FileStore disk() {
    return new DiskStore();
  }

  /** This store with some files added or replaced. The paths are absolute and normalized. */
  default FileStore with(Map<Path, byte[]> contents) {
    return new OverlaidStore(this, contents);
  }

  /** The real path, as far as the path exists: a file may be only in git or in an editor. */
  static Path withoutLinks(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path parent = path.getParent();
      return parent == null ? path : withoutLinks(parent).resolve(path.getFileName());
    }
  }
}
