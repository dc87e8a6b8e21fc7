package dev.javaimports.gradle.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The command line's jar, which lies inside the plugin's, so that a build sees none of its
 * libraries. Gradle's own isolation would load it anew for each run. This loader stays, and with it
 * the code that the JVM has compiled.
 */
record EngineJar(Path file, ClassLoader loader) {
  private static final String ENTRY = "dev.javaimports.gradle.task.TaskEntry";

  private static @Nullable EngineJar loaded;

  /** Takes and returns keys and values in turn. */
  static List<String> call(Path userHome, List<String> request)
      throws IOException, ReflectiveOperationException {
    ClassLoader loader = in(userHome).loader();
    Thread thread = Thread.currentThread();
    ClassLoader gradle = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      @SuppressWarnings("unchecked") // The two loaders share only the JDK's types.
      UnaryOperator<List<String>> entry =
          (UnaryOperator<List<String>>) loader.loadClass(ENTRY).getConstructor().newInstance();
      return entry.apply(request);
    } finally {
      thread.setContextClassLoader(gradle);
    }
  }

  private static synchronized EngineJar in(Path userHome) throws IOException {
    if (loaded == null || !Files.exists(loaded.file())) {
      Path file = unpack(userHome.resolve("caches/javaimports"));
      URL[] classPath = {file.toUri().toURL()};
      loaded =
          new EngineJar(file, new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader()));
    }
    return loaded;
  }

  /** The file is named for its content, so daemons share it and its entries in the cache. */
  private static Path unpack(Path folder) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(EngineJar.class.getResourceAsStream("engine.jar"))) {
      byte[] content = in.readAllBytes();
      CRC32 checksum = new CRC32();
      checksum.update(content);
      Path file = folder.resolve("engine-" + Long.toHexString(checksum.getValue()) + ".jar");
      if (file.toFile().length() != content.length) {
        Path draft = Files.createTempFile(Files.createDirectories(folder), "engine", ".part");
        Files.move(Files.write(draft, content), file, StandardCopyOption.ATOMIC_MOVE);
      }
      return file;
    }
  }
}
