package dev.javaimports.index;

import dev.javaimports.files.FileStore;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A folder of class files. */
record ClassFolder(Path directory) implements ClassFiles {
  @Override
  public String description() {
    return directory.toString();
  }

  @Override
  public @Nullable String cacheKey() {
    return null;
  }

  @Override
  public Map<String, String> entries() {
    Map<String, String> entries = new HashMap<>();
    for (Path file : FileStore.disk().list(directory, warning -> {})) {
      String entry = directory.relativize(file).toString().replace(File.separatorChar, '/');
      ClassFiles.addClass(entries, entry, entry);
    }
    return entries;
  }

  @Override
  public byte[] read(String entry) throws IOException {
    return Files.readAllBytes(directory.resolve(entry));
  }

  @Override
  public boolean declaresProcessor() {
    return Files.exists(directory.resolve(Jar.PROCESSOR_ENTRY));
  }
}
