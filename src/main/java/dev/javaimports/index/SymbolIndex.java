package dev.javaimports.index;

import dev.javaimports.files.FileStore;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.Gap;
import dev.javaimports.project.History;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.source.facts.ModuleFacts;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Lazy;
import dev.javaimports.support.Memo;
import dev.javaimports.support.Workers;
import java.io.File;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Everything that one compilation can see, searched in the compiler's order. */
public final class SymbolIndex {
  private record Entry(Library library, Origin origin) {}

  /** The threads of the run. */
  public final Workers workers;

  private final List<Entry> entries = new ArrayList<>();
  private final List<BinaryLibrary> jars = new ArrayList<>();
  private final List<SourceLibrary> ownSources = new ArrayList<>();
  private final List<SourceLibrary> moduleSources = new ArrayList<>();
  private final Memo<String, List<Entry>> byPackage = new Memo<>();
  private final Set<Library> unread = ConcurrentHashMap.newKeySet();
  private final Map<String, Boolean> namesakes = new ConcurrentHashMap<>();
  private final Memo<String, Boolean> evidentNamesakes = new Memo<>();
  private final Map<String, Mentions> mentions = new ConcurrentHashMap<>();
  private final Lazy<?> mentionTables;
  private final Compilation compilation;
  private final FileStore store;
  private final History history;
  private final JdkLibrary jdk;
  private final StrayFiles strayFiles;
  private final OutOfReach outOfReach;
  private final Lazy<Map<Integer, List<String>>> namesByLength = new Lazy<>(this::readNames);
  private final Lazy<List<Gap>> gaps = new Lazy<>(this::findGaps);
  private volatile boolean hasLookedOutsideRoots;
  private final Lazy<ModuleGraph> modules;

  /** Takes the store that the sources come from, for the rest of the project to be read there. */
  public SymbolIndex(
      Compilation compilation,
      Libraries libraries,
      Function<SourceRoot, SourceLibrary> sources,
      FileStore store,
      History history) {
    this.workers = libraries.workers;
    this.mentionTables = new Lazy<>(() -> workers.map(jars, jar -> jar.mentionsOf("")));
    this.history = history;
    this.compilation = compilation;
    this.store = store;
    this.outOfReach = new OutOfReach(compilation, libraries, sources, store);
    this.strayFiles = libraries.strayFiles(compilation, store);
    for (SourceRoot root : compilation.roots()) {
      SourceLibrary library = sources.apply(root);
      ownSources.add(library);
      moduleSources.add(library);
      entries.add(new Entry(library, Origin.MODULE));
    }
    jdk = libraries.jdk(compilation.level());
    entries.add(new Entry(jdk, Origin.JDK));
    modules =
        new Lazy<>(
            () ->
                new ModuleGraph(
                    moduleIn(ownSources), moduleIn(moduleSources), jdk.modules, libraries()));
    for (Dependency dependency : compilation.dependencies()) {
      boolean isTransitive = dependency.reach() == Dependency.Reach.TRANSITIVE;
      if (dependency instanceof Dependency.Binary binary) {
        BinaryLibrary library = libraries.binary(binary.path(), compilation.level());
        jars.add(library);
        entries.add(new Entry(library, isTransitive ? Origin.TRANSITIVE : Origin.DIRECT));
      } else if (dependency instanceof Dependency.Sources sibling) {
        SourceLibrary library = sources.apply(sibling.root());
        boolean isOwn = dependency.reach() == Dependency.Reach.MODULE;
        Origin foreign = isTransitive ? Origin.TRANSITIVE : Origin.PROJECT;
        entries.add(new Entry(library, isOwn ? Origin.MODULE : foreign));
        if (isOwn) {
          moduleSources.add(library);
        }
      }
    }
    // The old release comes last, so that a jar wins that replaces a removed part of the JDK.
    Library past = jdk.past;
    if (past != null) {
      entries.add(new Entry(past, Origin.JDK));
    }
  }

  public Compilation compilation() {
    return compilation;
  }

  /**
   * Where the project's files are read from. Whoever asks may read files that are not in view, so
   * {@link #hasLookedOutsideRoots} holds afterwards.
   */
  public FileStore store() {
    hasLookedOutsideRoots = true;
    return store;
  }

  /** A file as it is committed. Like {@link #store}, it is beyond what is in view. */
  public Optional<byte[]> committed(Path file) {
    hasLookedOutsideRoots = true;
    return history.committed(file);
  }

  /** The files and folders that the repository has and the disk lacks. */
  public List<Path> absentFiles() {
    List<Path> absent = history.absentAround(compilation.roots().get(0).directory());
    if (!absent.isEmpty()) {
      hasLookedOutsideRoots = true;
    }
    return absent;
  }

  public JavaLevel level() {
    return compilation.level();
  }

  /** The compilation's own roots. */
  public List<SourceLibrary> ownSources() {
    return ownSources;
  }

  /** Its own roots and, for tests, those of the main code. */
  public List<SourceLibrary> moduleSources() {
    return moduleSources;
  }

  /** Every library, in the order searched. */
  public List<Library> libraries() {
    List<Library> libraries = new ArrayList<>();
    for (Entry entry : entries) {
      libraries.add(entry.library());
    }
    return libraries;
  }

  public @Nullable TypeInfo find(String binaryName) {
    Entry entry = entryOf(binaryName);
    return entry == null ? null : entry.library().find(binaryName);
  }

  /** The class that a qualified name starts with: {@code Map} for {@code java.util.Map.Entry}. */
  public @Nullable TypeInfo classAtStartOf(String name) {
    TypeInfo type = null;
    for (int dot = name.indexOf('.'); dot >= 0 && type == null; ) {
      dot = name.indexOf('.', dot + 1);
      type = find(dot < 0 ? name : name.substring(0, dot));
    }
    return type;
  }

  public Origin originOf(TypeInfo type) {
    Entry entry = entryOf(type.binaryName());
    return entry == null ? Origin.MODULE : entry.origin();
  }

  /** Whether a type is compiled, and not the JDK's. */
  public boolean isOfJar(@Nullable TypeInfo type) {
    return type instanceof ClassFileType && originOf(type) != Origin.JDK;
  }

  /** The source root in view that holds a file. */
  public @Nullable SourceLibrary libraryOf(SourceFile file) {
    for (Entry entry : entriesOf(file.packageName())) {
      if (entry.library() instanceof SourceLibrary sources && sources.holds(file)) {
        return sources;
      }
    }
    return null;
  }

  /** The jar or source root that a package is first found in. */
  public @Nullable Library homeOf(String packageName) {
    List<Entry> homes = entriesOf(packageName);
    return homes.isEmpty() ? null : homes.get(0).library();
  }

  private @Nullable Entry entryOf(String binaryName) {
    for (Entry entry : entriesOf(Names.parent(binaryName))) {
      if (entry.library().find(binaryName) != null) {
        return entry;
      }
    }
    return null;
  }

  private List<Entry> entriesOf(String packageName) {
    return byPackage.get(packageName, this::findEntries);
  }

  private List<Entry> findEntries(String packageName) {
    List<Entry> homes = new ArrayList<>(entries);
    homes.removeIf(entry -> !entry.library().hasPackage(packageName));
    for (SourceLibrary sibling :
        jdk.hasPackage(packageName)
            ? List.<SourceLibrary>of()
            : outOfReach.unreadWith(packageName)) {
      unread.add(sibling);
      homes.add(new Entry(sibling, Origin.PROJECT));
    }
    return homes;
  }

  /**
   * Whether a type is from another project of a build that was not read. It is found by its
   * qualified name, but the code may depend on another version of it, or not at all.
   */
  public boolean isOfUnreadBuild(TypeInfo type) {
    Entry entry = unread.isEmpty() ? null : entryOf(type.binaryName());
    return entry != null && unread.contains(entry.library());
  }

  public boolean hasPackage(String name) {
    return !entriesOf(name).isEmpty();
  }

  public boolean isJdkPackage(String name) {
    return jdk.hasPackage(name);
  }

  /** The source files of a package, from every root in view. */
  public List<SourceFile> sourcesOf(String packageName) {
    List<SourceFile> files = new ArrayList<>();
    for (Entry entry : entriesOf(packageName)) {
      if (entry.library() instanceof SourceLibrary sources) {
        files.addAll(sources.filesOf(packageName));
      }
    }
    return files;
  }

  /** The binary names of a package's classes, apart from those that javac has itself. */
  public Set<String> classesOf(String packageName) {
    Set<String> names = new LinkedHashSet<>();
    for (Entry entry : entriesOf(packageName)) {
      boolean isHidden =
          entry.origin() == Origin.JDK
              && (jdk.modules.hasPackage(packageName) || !level().isRelease());
      if (entry.library() instanceof BinaryLibrary binary && !isHidden) {
        names.addAll(binary.classesOf(packageName));
      }
    }
    return names;
  }

  /** The class file of one of {@link #classesOf}. */
  public byte[] bytesOf(String binaryName) throws IOException {
    for (Entry entry : entriesOf(Names.parent(binaryName))) {
      if (entry.library() instanceof BinaryLibrary binary && binary.entryOf(binaryName) != null) {
        return binary.bytesOf(binaryName);
      }
    }
    throw new NoSuchFileException(binaryName);
  }

  /** The types with this simple name, nested and inaccessible ones included, sorted. */
  public List<TypeInfo> typesNamed(String simpleName) {
    List<TypeInfo> types = collect(library -> library.typesNamed(simpleName));
    types.removeIf(type -> !Names.last(type.qualifiedName()).equals(simpleName));
    return types;
  }

  public OutOfReach outOfReach() {
    hasLookedOutsideRoots = true;
    return outOfReach;
  }

  /** The simple names one slip from this one, sorted. The first call lists every library. */
  public Set<String> namesNear(String simpleName) {
    Set<String> near = new TreeSet<>();
    for (int length = simpleName.length() - 1; length <= simpleName.length() + 1; length++) {
      for (String name : namesByLength.get().getOrDefault(length, List.of())) {
        if (Names.differBySlip(simpleName, name)) {
          near.add(name);
        }
      }
    }
    return near;
  }

  private Map<Integer, List<String>> readNames() {
    return entries.stream()
        .flatMap(entry -> entry.library().simpleNames().stream())
        .collect(Collectors.groupingBy(String::length));
  }

  /** Whether several types may have this simple name. It reads no class. */
  public boolean hasNamesakes(String simpleName) {
    return namesakes.computeIfAbsent(
        simpleName, key -> namesFrom(library -> library.typesNamed(simpleName)).size() > 1);
  }

  /**
   * Whether a type has a namesake that shows without reading sources: one that is compiled, or that
   * has a file of its own.
   */
  public boolean hasEvidentNamesake(TypeInfo type) {
    return evidentNamesakes.get(type.binaryName(), key -> findsEvidentNamesake(type));
  }

  private boolean findsEvidentNamesake(TypeInfo type) {
    String name = Names.last(type.binaryName());
    for (Entry entry : entries) {
      if (entry.library() instanceof SourceLibrary sources
          ? sources.hasFileFor(name, type.packageName())
          : entry.library().typesNamed(name).stream()
              .anyMatch(it -> !it.equals(type.binaryName()))) {
        return true;
      }
    }
    return false;
  }

  /** The types that declare a static field or method of this name, sorted. */
  public List<TypeInfo> ownersOfStatic(String memberName) {
    return collect(library -> library.ownersOfStatic(memberName));
  }

  private Set<String> namesFrom(Function<Library, List<String>> query) {
    Set<String> names = new TreeSet<>();
    for (Entry entry : entries) {
      names.addAll(query.apply(entry.library()));
    }
    return names;
  }

  private List<TypeInfo> collect(Function<Library, List<String>> query) {
    List<TypeInfo> types = new ArrayList<>();
    for (String name : namesFrom(query)) {
      TypeInfo type = find(name);
      if (type != null) {
        types.add(type);
      }
    }
    return types;
  }

  /** Whether a library is missing or unreadable, so that types may exist that are not indexed. */
  public boolean lacksDependency() {
    return gapIn(Gap.Extent.LIBRARIES).isPresent();
  }

  /** Why the index may lack classes of some extent. Empty if it has them all. */
  public Optional<Gap> gapIn(Gap.Extent extent) {
    for (Gap gap : gaps.get()) {
      if (gap.extent() == extent) {
        return Optional.of(gap);
      }
    }
    return Optional.empty();
  }

  private List<Gap> findGaps() {
    List<Gap> all = new ArrayList<>(compilation.gaps());
    if (!compilation.missingDependencies().isEmpty() || anyBinary(BinaryLibrary::isBroken)) {
      all.add(Gap.MISSING_DEPENDENCY);
    }
    int needed = level().feature();
    Path toolchain = level().jdkHome();
    if (toolchain != null && !level().isRelease()) {
      needed = Math.max(needed, JavaLevel.featureOf(toolchain).orElse(0));
    }
    if (needed > jdk.modules.feature) {
      all.add(Gap.ofNewerJdk(needed, jdk.modules.feature));
    }
    return all;
  }

  /** A source or class file of the project, out of this compilation's view, that has a type. */
  public Optional<Path> findOutsideRoots(String packageName, String name) {
    String binaryName = Names.join(packageName, name);
    if (find(binaryName) != null) {
      return Optional.empty();
    }
    hasLookedOutsideRoots = true;
    for (Path folder : compilation.restOfProject().classFolders()) {
      File compiled = new File(folder.toFile(), BinaryLibrary.usualEntry(binaryName));
      if (compiled.isFile()) {
        return Optional.of(compiled.toPath());
      }
    }
    List<SourceRoot> seen = new ArrayList<>(compilation.restOfProject().compiledLater());
    for (Entry entry : entriesOf(packageName)) {
      if (entry.library() instanceof SourceLibrary sources) {
        seen.add(sources.root());
        // A named module shares none of its packages, so another module's class is a mere namesake.
        if (sources.moduleOf("") != null) {
          compilation.restOfProject().moduleRoots().stream()
              .filter(other -> !other.module().isEmpty())
              .forEach(other -> seen.add(other.root()));
        }
      }
    }
    return strayFiles.declaring(packageName, name, compilation.roots(), seen);
  }

  /** Whether any answer may rest on files that are not in view. */
  public boolean hasLookedOutsideRoots() {
    return hasLookedOutsideRoots;
  }

  /**
   * How widely the class path names a type. The first call reads every jar, or its cached table.
   */
  public Mentions mentionsOf(TypeInfo type) {
    mentionTables.get();
    return mentions.computeIfAbsent(type.binaryName(), name -> Mentions.of(name, jars));
  }

  public boolean hasProcessors() {
    return compilation.hasProcessorPath() || anyBinary(BinaryLibrary::declaresProcessor);
  }

  /** Whether a processor other than Lombok may run, whose output can only be guessed. */
  public boolean hasUnknownProcessors() {
    return compilation.hasProcessorPath()
        || anyBinary(jar -> jar.declaresProcessor() && !jar.hasPackage("lombok"));
  }

  private boolean anyBinary(Predicate<BinaryLibrary> test) {
    for (Entry entry : entries) {
      if (entry.library() instanceof BinaryLibrary binary && test.test(binary)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a JDK type exists only because the running JDK is newer than the project's level. */
  public boolean isNewerThanLevel(TypeInfo type) {
    return jdk.isNewerThanLevel(type.binaryName());
  }

  /** Whether a JDK type of the project's level is gone from the JDK that compiles the project. */
  public boolean isRemovedFromJdk(TypeInfo type) {
    Entry entry = entryOf(type.binaryName());
    return entry != null && entry.library().equals(jdk.past);
  }

  /** Whether the module system lets this compilation use a type. */
  public boolean canRead(TypeInfo type) {
    Entry entry = entryOf(type.binaryName());
    if (entry == null || entry.origin() == Origin.MODULE) {
      return true;
    }
    return !(entry.origin() == Origin.JDK && jdk.modules.hides(type.packageName()))
        && (level().addsExportOf(type.packageName())
            || modules.get().canRead(entry.library(), type.packageName()));
  }

  /** The modules in view. They are read on the first call. */
  public ModuleGraph modules() {
    return modules.get();
  }

  private static @Nullable ModuleFacts moduleIn(List<SourceLibrary> roots) {
    ModuleFacts module = null;
    for (SourceLibrary library : roots) {
      module = module != null ? module : library.moduleOf("");
    }
    return module;
  }
}
