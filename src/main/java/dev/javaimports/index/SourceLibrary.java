package dev.javaimports.index;

import dev.javaimports.cache.ByteWriter;
import dev.javaimports.files.Fingerprint;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.ModuleFacts;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Lazy;
import dev.javaimports.support.Memo;
import dev.javaimports.support.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files of one source root. It starts with their packages and imports, and reads more of those
 * files that a question is about.
 */
public final class SourceLibrary implements Library {
  private static final int MOST_FILES_PER_BATCH = 32;

  private final SourceRoot root;
  private final List<SourceFile> files;
  private final Workers workers;
  private final Map<String, SourcePackage> byPackage = new HashMap<>();
  private final Memo<String, List<String>> bySimpleName = new Memo<>();
  private final Memo<String, List<String>> byStaticMember = new Memo<>();
  private final Lazy<FilesByWord<SourceFile>> declaringTypes =
      new Lazy<>(() -> index(Sketch.Words.TYPES));
  private final Lazy<FilesByWord<SourceFile>> declaringStatics =
      new Lazy<>(() -> index(Sketch.Words.STATICS));
  private final Lazy<FilesByWord<SourceFile>> byBaseName =
      new Lazy<>(
          () -> new FilesByWord<>(files(), file -> new int[] {Sketch.keyOf(file.baseName())}));
  private final Lazy<Set<String>> simpleNames = new Lazy<>(this::collectSimpleNames);
  private final ImportCounts importCounts;
  private final Lazy<Long> digest = new Lazy<>(this::computeDigest);

  /**
   * Takes the files sorted by the text of their paths, so that the same of two declarations always
   * wins.
   */
  public SourceLibrary(SourceRoot root, List<SourceFile> files, Workers workers) {
    this.root = root;
    this.files = List.copyOf(files);
    this.workers = workers;
    this.importCounts = ImportCounts.of(this.files, this::sketch);
    for (SourceFile file : files) {
      byPackage
          .computeIfAbsent(file.packageName(), name -> new SourcePackage(this))
          .files
          .add(file);
    }
  }

  public SourceRoot root() {
    return root;
  }

  public List<SourceFile> files() {
    return files;
  }

  public List<SourceFile> filesOf(String packageName) {
    SourcePackage home = byPackage.get(packageName);
    return home == null ? List.of() : home.files;
  }

  /** The files that lie directly in a folder. */
  public List<SourceFile> filesIn(Path folder) {
    String separator = folder.getFileSystem().getSeparator();
    String prefix = folder.getParent() == null ? folder.toString() : folder + separator;
    List<SourceFile> inside = new ArrayList<>();
    for (SourceFile file : files.subList(firstFrom(prefix), files.size())) {
      String path = file.path().toString();
      if (!path.startsWith(prefix)) {
        break;
      } else if (path.indexOf(separator, prefix.length()) < 0) {
        inside.add(file);
      }
    }
    return inside;
  }

  boolean holds(SourceFile file) {
    for (SourceFile other : files.subList(firstFrom(file.path().toString()), files.size())) {
      if (other.equals(file) || !other.path().equals(file.path())) {
        return other.equals(file);
      }
    }
    return false;
  }

  private int firstFrom(String path) {
    int low = 0;
    for (int high = files.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (files.get(middle).path().toString().compareTo(path) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Changes whenever the root's settings, or the name or content of any of its files, do. */
  public long digest() {
    return digest.get();
  }

  private long computeDigest() {
    sketch(files);
    ByteWriter out = new ByteWriter();
    out.text(root.directory() + " " + root.encoding().name() + " " + root.generated());
    for (SourceFile file : files) {
      out.text(file.path().toString());
      out.wide(file.fingerprint());
    }
    return Fingerprint.of(out.toBytes());
  }

  public ImportCounts importCounts() {
    return importCounts;
  }

  @Override
  public @Nullable TypeInfo find(String binaryName) {
    SourcePackage home = byPackage.get(Names.parent(binaryName));
    return home == null ? null : home.find(Names.last(binaryName));
  }

  @Override
  public boolean hasPackage(String name) {
    return byPackage.containsKey(name);
  }

  @Override
  public List<String> typesNamed(String simpleName) {
    return bySimpleName.get(
        simpleName,
        name ->
            binaryNames(
                declaringTypes.get().get(name).stream()
                    .flatMap(file -> file.namedTypesLike(name).stream())
                    .filter(type -> type.path().equals(name) || type.path().endsWith("$" + name))));
  }

  /** Whether a file outside some package is named for a type, which takes no reading to tell. */
  boolean hasFileFor(String simpleName, String exceptPackage) {
    for (SourceFile file : byBaseName.get().get(simpleName)) {
      if (!file.packageName().equals(exceptPackage) && file.baseName().equals(simpleName)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Collection<String> simpleNames() {
    return simpleNames.get();
  }

  private Set<String> collectSimpleNames() {
    sketch(files);
    Map<String, List<String>> index = new HashMap<>();
    for (SourceFile file : files) {
      file.namedTypes().forEach(type -> NameTable.addType(index, type.path()));
    }
    return index.keySet();
  }

  @Override
  public List<String> ownersOfStatic(String memberName) {
    return byStaticMember.get(
        memberName,
        name ->
            binaryNames(
                declaringStatics.get().get(name).stream()
                    .flatMap(file -> file.namedTypes().stream())
                    .filter(type -> offersStatic(type, name))));
  }

  @Override
  public @Nullable ModuleFacts moduleOf(String packageName) {
    for (SourceFile file : filesOf("")) {
      ModuleFacts module = file.namedTypes().isEmpty() ? file.facts().module() : null;
      if (module != null) {
        return module;
      }
    }
    return null;
  }

  private FilesByWord<SourceFile> index(Sketch.Words words) {
    sketch(files);
    return new FilesByWord<>(files, file -> file.keys(words));
  }

  /** Reads the sketches on all threads, where a question would read them one after another. */
  void sketch(List<SourceFile> some) {
    List<SourceFile> unread = new ArrayList<>(some);
    unread.removeIf(SourceFile::isSketched);
    workers.map(
        workers.batches(unread, MOST_FILES_PER_BATCH),
        batch -> {
          batch.forEach(SourceFile::namedTypes);
          return batch;
        });
  }

  /** Lombok makes every member of a utility class static. */
  private static boolean offersStatic(SourceType type, String name) {
    boolean isUtility =
        type.declaration().typeAnnotations().stream()
            .anyMatch(it -> Names.last(it.name()).equals("UtilityClass"));
    return type.membersNamed(name).stream()
        .anyMatch(
            it -> NameTable.isOffered(isUtility ? it.withFlags(it.flags() | Flags.STATIC) : it));
  }

  private static List<String> binaryNames(Stream<SourceType> types) {
    return types.map(SourceType::binaryName).sorted().distinct().toList();
  }
}
