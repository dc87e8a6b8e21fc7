package dev.javaimports.files;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The file system. Links are followed, as the compiler follows them. */
final class DiskStore implements FileStore {
  /** This is just above the size limit for sources, and keeps a stray huge file out of memory. */
  private static final int MOST_BYTES_READ = 17 << 20;

  @Override
  public List<Path> list(Path directory, Consumer<String> warnings) {
    List<Path> files = new ArrayList<>();
    for (Listed listed : listWithStamps(directory, warnings)) {
      files.add(listed.path());
    }
    return files;
  }

  @Override
  public List<Listed> listWithStamps(Path directory, Consumer<String> warnings) {
    Walk walk = new Walk(new ArrayList<>(), new HashSet<>(), warnings);
    if (Files.isDirectory(directory)) {
      walk.visit(directory);
    }
    return walk.files();
  }

  /** Most files that are looked for are absent, which is quicker to ask than to catch. */
  @Override
  public Optional<byte[]> find(Path file) throws IOException {
    return file.toFile().isFile() ? FileStore.super.find(file) : Optional.empty();
  }

  /** Links to folders are not followed: they lead out of the project, or to what is seen anyway. */
  @Override
  public List<Path> search(Path directory, Predicate<Path> enters) {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(directory)) {
      search(directory, enters, files);
    }
    return files;
  }

  private static void search(Path folder, Predicate<Path> enters, List<Path> files) {
    try {
      for (Path child : Folders.list(folder)) {
        if (Files.isRegularFile(child)) {
          files.add(child);
        } else if (!child.getFileName().toString().startsWith(".")
            && enters.test(child)
            && Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
          search(child, enters, files);
        }
      }
    } catch (IOException ignored) {
      // A build could not list it either.
    }
  }

  /** The {@code open} folders are those that lead to the present one. */
  private record Walk(List<Listed> files, Set<Object> open, Consumer<String> warnings) {
    void visit(Path path) {
      try {
        FileStatus status = FileStatus.of(path);
        if (status.isRegularFile()) {
          files.add(new Listed(path, status.stamp()));
        } else if (status.isDirectory()
            && (open.isEmpty() || !path.getFileName().toString().startsWith("."))) {
          enter(path);
        }
      } catch (NoSuchFileException ignored) {
        // It has just been deleted.
      } catch (IOException e) {
        if (!Files.isSymbolicLink(path) || Files.exists(path)) {
          warnings.accept(path + ": cannot be listed (" + e + "). Check its permissions.");
        }
      }
    }

    private void enter(Path folder) throws IOException {
      Object identity = FileStatus.identityOf(folder);
      if (!open.add(identity)) {
        warnings.accept(folder + ": skipped a symbolic link that forms a loop. Remove the link.");
        return;
      }
      try {
        for (Path child : Folders.list(folder)) {
          visit(child);
        }
      } finally {
        open.remove(identity);
      }
    }
  }

  @Override
  public long stampOf(Path file) {
    try {
      return FileStatus.of(file).stamp();
    } catch (IOException e) {
      return NO_STAMP;
    }
  }

  @Override
  public byte[] read(Path file) throws IOException {
    // In a JVM that has just started, FileInputStream is much faster than Files.readAllBytes.
    try (InputStream in = new FileInputStream(file.toFile())) {
      return in.available() > MOST_BYTES_READ ? in.readNBytes(MOST_BYTES_READ) : in.readAllBytes();
    } catch (FileNotFoundException e) {
      // This gives the precise cause, and opens names that the locale cannot spell.
      return Files.readAllBytes(file);
    }
  }

  @Override
  public int readStart(Path file, byte[] buffer) throws IOException {
    try (InputStream in = new FileInputStream(file.toFile())) {
      return in.readNBytes(buffer, 0, buffer.length);
    } catch (FileNotFoundException e) {
      return FileStore.super.readStart(file, buffer);
    }
  }
}
