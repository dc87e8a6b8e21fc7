package dev.javaimports.index;

import dev.javaimports.files.Fingerprint;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.source.facts.ModuleFacts;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Lazy;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.module.ResolvedModule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The modules of an installed JDK. An entry is {@code path/Name.class}. */
final class JdkModules implements ClassFiles {
  private final Map<String, ModuleReference> byPackage = new HashMap<>();
  private final Map<String, ModuleReference> byName = new HashMap<>();
  private final Lazy<Set<String>> exported = new Lazy<>(this::exportedPackages);

  private final List<String> opened;
  private final Set<String> openedPackages = new HashSet<>();
  final Path home;
  final int feature;

  private JdkModules(Path home, int feature, List<ModuleReference> modules, List<String> opened) {
    this.opened = opened;
    this.home = home;
    this.feature = feature;
    for (ModuleReference module : modules) {
      byName.put(module.descriptor().name(), module);
      for (String packageName : module.descriptor().packages()) {
        byPackage.put(packageName, module);
        if (isOpened(module.descriptor(), packageName)) {
          openedPackages.add(packageName);
        }
      }
    }
  }

  static JdkModules running() {
    // The boot layer holds every module that code can use without a flag, and is already built.
    List<ModuleReference> modules = new ArrayList<>();
    for (ResolvedModule resolved : ModuleLayer.boot().configuration().modules()) {
      modules.add(resolved.reference());
    }
    return new JdkModules(
        Path.of(System.getProperty("java.home", "")),
        Runtime.version().feature(),
        modules,
        List.of());
  }

  /** The JDK in a folder, if it is readable and newer. The running one knows all older APIs. */
  static Optional<JdkModules> newerAt(Path home) {
    int feature = JavaLevel.featureOf(home).orElse(0);
    try {
      return feature > Runtime.version().feature()
          ? Optional.of(new JdkModules(home, feature, JdkImage.modulesOf(home), List.of()))
          : Optional.empty();
    } catch (IOException | RuntimeException | LinkageError e) {
      return Optional.empty(); // The index then has a gap, which says what to do.
    }
  }

  /** This JDK as a compiler sees it that is given {@link JavaLevel#opened}. */
  JdkModules opening(List<String> modulesAndPackages) {
    Map<String, ModuleReference> modules = new HashMap<>(byName);
    if (feature == Runtime.version().feature()) {
      for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
        String name = module.descriptor().name();
        if (modulesAndPackages.contains(name)) {
          modules.putIfAbsent(name, module);
        }
      }
    }
    return new JdkModules(home, feature, List.copyOf(modules.values()), modulesAndPackages);
  }

  /** Whether only the compiler's arguments bring a package into view. */
  boolean opens(String packageName) {
    return openedPackages.contains(packageName);
  }

  boolean opensAny() {
    return !openedPackages.isEmpty();
  }

  private boolean isOpened(ModuleDescriptor module, String packageName) {
    if (opened.isEmpty()) {
      return false;
    }
    boolean isExported =
        module.exports().stream()
            .anyMatch(it -> !it.isQualified() && it.source().equals(packageName));
    return isExported
        ? isIncubating(module) && opened.contains(module.name())
        : opened.contains(module.name() + "/" + packageName);
  }

  private static boolean isIncubating(ModuleDescriptor module) {
    return module.name().startsWith("jdk.incubator.");
  }

  private Set<String> exportedPackages() {
    Set<String> packages = new HashSet<>(openedPackages);
    for (ModuleReference module : byName.values()) {
      // Incubating modules are not resolved unless a flag asks for them.
      if (!isIncubating(module.descriptor())) {
        for (ModuleDescriptor.Exports export : module.descriptor().exports()) {
          if (!export.isQualified()) {
            packages.add(export.source());
          }
        }
      }
    }
    return packages;
  }

  boolean hasPackage(String name) {
    return byPackage.containsKey(name);
  }

  /** Whether the package is one of the JDK's internals, or needs a flag to be seen. */
  boolean hides(String packageName) {
    return !exported.get().contains(packageName)
        && (hasPackage(packageName)
            || packageName.startsWith("sun.")
            || packageName.startsWith("jdk.incubator.")
            || packageName.contains(".internal"));
  }

  @Nullable ModuleFacts moduleOf(String packageName) {
    ModuleReference module = byPackage.get(packageName);
    return module == null ? null : factsOf(module.descriptor());
  }

  @Nullable ModuleFacts module(String name) {
    ModuleReference module = byName.get(name);
    return module == null ? null : factsOf(module.descriptor());
  }

  /** An automatic module exports everything, and is marked by requiring {@code *}. */
  static ModuleFacts factsOf(ModuleDescriptor module) {
    if (module.isAutomatic()) {
      List<String> packages = List.copyOf(new TreeSet<>(module.packages()));
      return new ModuleFacts(module.name(), List.of(ModuleGraph.AUTOMATIC), List.of(), packages);
    }
    Set<String> requires = new TreeSet<>();
    Set<String> transitive = new TreeSet<>();
    for (ModuleDescriptor.Requires required : module.requires()) {
      requires.add(required.name());
      // JDK 17 takes these sets from its start-up archive, with copies of the enum's constants that
      // equal none of the real ones. Only their names are the same.
      if (required.modifiers().stream()
          .anyMatch(modifier -> modifier.name().equals("TRANSITIVE"))) {
        transitive.add(required.name());
      }
    }
    Set<String> exports = new TreeSet<>();
    for (ModuleDescriptor.Exports export : module.exports()) {
      if (!export.isQualified()) {
        exports.add(export.source());
      }
      for (String target : export.targets()) {
        exports.add(export.source() + "/" + target);
      }
    }
    return new ModuleFacts(
        module.name(), List.copyOf(requires), List.copyOf(transitive), List.copyOf(exports));
  }

  @Override
  public Path path() {
    return home;
  }

  @Override
  public String cacheKey() {
    // The cache's version already tells one running JDK from another.
    String jdk =
        feature == Runtime.version().feature()
            ? "running JDK"
            : home + " " + Fingerprint.ofFile(home.resolve("release"));
    return opened.isEmpty() ? jdk : jdk + " with " + opened;
  }

  /** Only the classes of exported packages; {@link #read} reaches the others too. */
  @Override
  public Map<String, String> entries() throws IOException {
    Map<String, String> entries = new HashMap<>();
    for (ModuleReference module : byName.values()) {
      try (ModuleReader reader = module.open();
          Stream<String> names = reader.list()) {
        for (String entry : names.toList()) {
          String binaryName = ClassFiles.binaryName(entry, ".class");
          if (binaryName != null && exported.get().contains(Names.parent(binaryName))) {
            entries.put(binaryName, entry);
          }
        }
      }
    }
    return entries;
  }

  @Override
  public byte[] read(String entry) throws IOException {
    ModuleReference module =
        byPackage.get(entry.substring(0, Math.max(0, entry.lastIndexOf('/'))).replace('/', '.'));
    if (module != null) {
      try (ModuleReader reader = module.open();
          InputStream in = reader.open(entry).orElse(null)) {
        if (in != null) {
          return in.readAllBytes();
        }
      }
    }
    return new byte[0];
  }
}
