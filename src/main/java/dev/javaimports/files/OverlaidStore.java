package dev.javaimports.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A store with some files added or replaced, as by an editor's buffer. */
record OverlaidStore(FileStore rest, Map<Path, byte[]> contents) implements FileStore {
  @Override
  public List<Path> list(Path directory, Consumer<String> warnings) {
    return listWithStamps(directory, warnings).stream().map(Listed::path).toList();
  }

  @Override
  public List<Listed> listWithStamps(Path directory, Consumer<String> warnings) {
    List<Listed> files = new ArrayList<>(rest.listWithStamps(directory, warnings));
    files.removeIf(listed -> contents.containsKey(listed.path()));
    for (Path file : contents.keySet()) {
      if (file.startsWith(directory)) {
        files.add(new Listed(file, NO_STAMP));
      }
    }
    return files;
  }

  @Override
  public List<Path> search(Path directory, Predicate<Path> enters) {
    return rest.search(directory, enters);
  }

  @Override
  public long stampOf(Path file) {
    return contents.containsKey(file) ? NO_STAMP : rest.stampOf(file);
  }

  @Override
  public byte[] read(Path file) throws IOException {
    // A file may come to be overlaid during the read, just before this run rewrites it.
    byte[] bytes = contents.containsKey(file) ? new byte[0] : rest.read(file);
    byte[] content = contents.get(file);
    return content != null ? content.clone() : bytes;
  }

  @Override
  public Optional<byte[]> find(Path file) throws IOException {
    return contents.containsKey(file) ? Optional.of(read(file)) : rest.find(file);
  }

  @Override
  public int readStart(Path file, byte[] buffer) throws IOException {
    int length = contents.containsKey(file) ? 0 : rest.readStart(file, buffer);
    return contents.containsKey(file) ? FileStore.super.readStart(file, buffer) : length;
  }
}
