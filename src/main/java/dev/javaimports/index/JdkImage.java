package dev.javaimports.index;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/** Reads the modules of a JDK other than the running one, through that JDK's own file system. */
final class JdkImage {
  private JdkImage() {}

  /** The file system stays open, because classes are read on demand. */
  static List<ModuleReference> modulesOf(Path home) throws IOException {
    FileSystem image =
        FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", home.toString()));
    List<ModuleReference> modules = new ArrayList<>();
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(image.getPath("/modules"))) {
      for (Path folder : folders) {
        byte[] bytes = Files.readAllBytes(folder.resolve("module-info.class"));
        // Claim Java 9: the running JDK refuses newer class files, and is most lenient with those.
        ByteBuffer.wrap(bytes).putShort(ClassFile.VERSION_OFFSET, (short) Opcodes.V9);
        modules.add(new ImageModule(ModuleDescriptor.read(ByteBuffer.wrap(bytes)), folder));
      }
    }
    return modules;
  }

  private static final class ImageModule extends ModuleReference implements ModuleReader {
    private final Path folder;

    ImageModule(ModuleDescriptor descriptor, Path folder) {
      super(descriptor, null);
      this.folder = folder;
    }

    @Override
    public ModuleReader open() {
      return this;
    }

    @Override
    public Optional<InputStream> open(String name) throws IOException {
      Path file = folder.resolve(name);
      return Files.isRegularFile(file) ? Optional.of(Files.newInputStream(file)) : Optional.empty();
    }

    /** A {@code jrt:} address would lead into the running JDK. */
    @Override
    public Optional<URI> find(String name) {
      return Optional.empty();
    }

    @Override
    public Stream<String> list() throws IOException {
      try (Stream<Path> files = Files.walk(folder)) {
        return files.map(file -> folder.relativize(file).toString()).toList().stream();
      }
    }

    @Override
    public void close() {}
  }
}
