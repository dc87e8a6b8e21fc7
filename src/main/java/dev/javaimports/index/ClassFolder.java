package dev.javaimports.index;

import dev.javaimports.files.FileStore;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A folder of class files. */
record ClassFolder(Path path) implements ClassFiles {

  @Override
  public Map<String, String> entries() {
    Map<String, String> entries = new HashMap<>();
    for (Path file : FileStore.disk().list(path, warning -> {})) {
      String entry = path.relativize(file).toString().replace(File.separatorChar, '/');
      ClassFiles.addClass(entries, entry, entry);
    }
    return entries;
  }

  @Override
  public byte[] read(String entry) throws IOException {
    return Files.readAllBytes(path.resolve(entry));
  }

  @Override
  public boolean declaresProcessor() {
    return Files.exists(path.resolve(Jar.PROCESSOR_ENTRY));
  }
}
