package dev.javaimports.index;

import dev.javaimports.cache.Cache;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.ModuleFacts;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Lazy;
import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The classes of one container, indexed in three steps of rising cost. Type names come from its
 * directory. A class is read when somebody asks about it. Static member names and mentions need
 * every class read, which working code never asks for. All tables are cached across runs and
 * projects.
 */
final class BinaryLibrary implements Library {
  // Keys in the table of type names that no simple name can equal.
  private static final String PACKAGE = "package ";
  private static final String ENTRY = "entry ";
  private static final String PROCESSOR = "has processor";
  private static final String BROKEN = "is broken";

  private final ClassFiles files;
  private final Cache cache;
  private final Consumer<String> warnings;
  private final Lazy<Optional<String>> identity;
  private final AtomicBoolean hasWarned = new AtomicBoolean();
  private final Map<String, Optional<TypeInfo>> types = new ConcurrentHashMap<>();
  private final Lazy<NameTable> names = new Lazy<>(() -> table("names", BinaryLibrary::listNames));
  private final Lazy<NameTable> statics =
      new Lazy<>(() -> table("statics", BinaryLibrary::listStatics));
  private final Lazy<NameTable> mentions = new Lazy<>(() -> table("mentions", Mentions::tableOf));

  private final Lazy<Optional<ModuleFacts>> module = new Lazy<>(this::readModule);

  private interface Lister {
    Map<String, List<String>> list(ClassFiles files) throws IOException;
  }

  BinaryLibrary(ClassFiles files, Cache cache, Consumer<String> warnings) {
    this.files = files;
    this.cache = cache;
    this.warnings = warnings;
    this.identity = new Lazy<>(() -> Optional.ofNullable(files.cacheKey()));
  }

  @Override
  public @Nullable TypeInfo find(String binaryName) {
    Optional<TypeInfo> known = types.get(binaryName);
    if (known == null) {
      String entry = entryOf(binaryName);
      if (entry == null) {
        return null;
      }
      known = types.computeIfAbsent(binaryName, key -> read(binaryName, entry));
    }
    return known.orElse(null);
  }

  /** Where a class is stored, or null if there is no such class. */
  @Nullable String entryOf(String binaryName) {
    if (files instanceof JdkModules) {
      return usualEntry(binaryName); // The JDK has its own index, so no table is needed.
    } else if (!typesNamed(Names.last(binaryName)).contains(binaryName)) {
      return null;
    }
    List<String> unusual = names.get().get(ENTRY + binaryName);
    return unusual.isEmpty() ? usualEntry(binaryName) : unusual.get(0);
  }

  static String usualEntry(String binaryName) {
    return binaryName.replace('.', '/') + ".class";
  }

  private Optional<TypeInfo> read(String binaryName, String entry) {
    ClassFile file;
    try {
      byte[] bytes = files.read(entry);
      if (bytes.length == 0) {
        return Optional.empty();
      }
      file = ClassFile.read(bytes);
    } catch (IOException | RuntimeException e) {
      warn("cannot read " + entry + " in it (" + e + ")");
      file = ClassFile.unreadable();
    }
    return Optional.of(new ClassFileType(this, binaryName, file));
  }

  /** The bytes of a class that {@link #classesOf} listed. */
  byte[] bytesOf(String binaryName) throws IOException {
    return files.read(Objects.requireNonNullElse(entryOf(binaryName), usualEntry(binaryName)));
  }

  /** The binary names of a package's classes. */
  List<String> classesOf(String packageName) {
    return names.get().get(PACKAGE + packageName + ".*");
  }

  @Override
  public boolean hasPackage(String name) {
    return !names.get().get(PACKAGE + name).isEmpty();
  }

  @Override
  public List<String> typesNamed(String simpleName) {
    return names.get().get(simpleName);
  }

  @Override
  public Collection<String> simpleNames() {
    return names.get().keys();
  }

  @Override
  public List<String> ownersOfStatic(String memberName) {
    return statics.get().get(memberName);
  }

  @Override
  public @Nullable ModuleFacts moduleOf(String packageName) {
    return module.get().orElse(null);
  }

  /** It is taken only once, so that the tables and all that rests on them belong to one content. */
  @Nullable String identity() {
    return identity.get().orElse(null);
  }

  /** An entry of the table that {@link Mentions} describes. */
  List<String> mentionsOf(String binaryName) {
    return mentions.get().get(binaryName);
  }

  Signatures signaturesOf(String binaryName) {
    try {
      return Signatures.read(bytesOf(binaryName));
    } catch (IOException | RuntimeException e) {
      return Signatures.NONE; // Reading the type itself has given the warning.
    }
  }

  boolean declaresProcessor() {
    return !names.get().get(PROCESSOR).isEmpty();
  }

  boolean isBroken() {
    return !names.get().get(BROKEN).isEmpty();
  }

  void close() {
    files.close();
  }

  private NameTable table(String kind, Lister lister) {
    String key = identity();
    Optional<ByteBuffer> cached = key == null ? Optional.empty() : cache.read(kind + " " + key);
    if (cached.isPresent()) {
      return new NameTable(cached.get());
    }
    byte[] table;
    try {
      table = NameTable.encode(lister.list(files));
      if (key != null) {
        cache.write(kind + " " + key, table);
      }
    } catch (IOException | IllegalArgumentException e) {
      warn("cannot be read (" + e.getMessage() + ")");
      table = NameTable.encode(Map.of(BROKEN, List.of("")));
    } finally {
      files.close(); // Most jars are never read again, and a build may have thousands.
    }
    return new NameTable(ByteBuffer.wrap(table));
  }

  private static Map<String, List<String>> listNames(ClassFiles files) throws IOException {
    Map<String, List<String>> table = new HashMap<>();
    for (Map.Entry<String, String> entry : files.entries().entrySet()) {
      String binaryName = entry.getKey();
      String packageKey = PACKAGE + Names.parent(binaryName);
      NameTable.addType(table, binaryName);
      table.put(packageKey, List.of(""));
      table.computeIfAbsent(packageKey + ".*", key -> new ArrayList<>()).add(binaryName);
      if (!entry.getValue().equals(usualEntry(binaryName))) {
        table.put(ENTRY + binaryName, List.of(entry.getValue()));
      }
    }
    if (files.declaresProcessor()) {
      table.put(PROCESSOR, List.of(""));
    }
    return table;
  }

  private static Map<String, List<String>> listStatics(ClassFiles files) throws IOException {
    Map<String, List<String>> table = new HashMap<>();
    for (Map.Entry<String, String> entry : files.entries().entrySet()) {
      try {
        ClassFile file = ClassFile.read(files.read(entry.getValue()));
        for (Member member : file.members) {
          if (Flags.any(file.flags, Flags.PUBLIC) && NameTable.isOffered(member)) {
            table.computeIfAbsent(member.name(), key -> new ArrayList<>(1)).add(entry.getKey());
          }
        }
      } catch (ZipException | RuntimeException ignored) {
        // No warning here, where it would depend on the cache. read() warns if the class is needed.
      }
    }
    return table;
  }

  private Optional<ModuleFacts> readModule() {
    try {
      Path path = files.path();
      if (Files.isDirectory(path) && !Files.exists(path.resolve("module-info.class"))) {
        return Optional.empty();
      }
      Optional<ModuleReference> first = ModuleFinder.of(path).findAll().stream().findFirst();
      return first.map(found -> JdkModules.factsOf(found.descriptor()));
    } catch (FindException e) {
      return Optional.empty();
    }
  }

  private void warn(String cause) {
    if (!hasWarned.getAndSet(true)) {
      warnings.accept(
          files.path()
              + ": "
              + cause
              + ". Its classes count as out of view. Delete the file and fetch or build it again.");
    }
  }
}
