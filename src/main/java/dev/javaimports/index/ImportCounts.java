package dev.javaimports.index;

import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Lazy;
import dev.javaimports.support.Memo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What some files import: the habits of their authors. */
public final class ImportCounts {
  /** One file's import of a name, with all the imports of that file. */
  public record Precedent(Import imported, SourceFile file, List<Import> allImports) {}

  private record Totals(Map<String, Integer> byContainer, Map<String, Integer> byLibrary) {}

  private static final int MOST_SCANNED = 200;

  private final List<SourceFile> files;
  private final Function<SourceFile, List<Import>> importsOf;
  private final Consumer<List<SourceFile>> sketcher;
  private final Lazy<FilesByWord<SourceFile>> importers;
  private final Memo<String, List<Precedent>> bySimpleName = new Memo<>();
  private final Map<SourceFile, Map<String, List<Import>>> indexed = new ConcurrentHashMap<>();
  private final Lazy<Map<String, Integer>> wildcards = new Lazy<>(this::countWildcards);
  private final Lazy<Totals> totals = new Lazy<>(this::countAll);

  /** Counts some imports of each file. */
  public ImportCounts(List<SourceFile> files, Function<SourceFile, List<Import>> importsOf) {
    this(files, importsOf, file -> Sketch.keysOf(importsOf.apply(file)), some -> {});
  }

  /** Only the files that import a name are decoded for it. */
  private ImportCounts(
      List<SourceFile> files,
      Function<SourceFile, List<Import>> importsOf,
      Function<SourceFile, int[]> keysOf,
      Consumer<List<SourceFile>> sketcher) {
    this.sketcher = sketcher;
    this.files = files;
    this.importsOf = importsOf;
    this.importers = new Lazy<>(() -> new FilesByWord<>(files, keysOf));
  }

  /** The {@code sketcher} reads the sketches of many files at once. */
  public static ImportCounts of(List<SourceFile> files, Consumer<List<SourceFile>> sketcher) {
    return new ImportCounts(
        files, SourceFile::imports, file -> file.keys(Sketch.Words.IMPORTED), sketcher);
  }

  private Map<String, Integer> countWildcards() {
    Map<String, Integer> counts = new HashMap<>();
    for (SourceFile file : importers.get().get(Sketch.WILDCARD)) {
      for (Import imported : importsOf.apply(file)) {
        if (!imported.isSingle()) {
          counts.merge(imported.name(), 1, Integer::sum);
        }
      }
    }
    return counts;
  }

  private Totals countAll() {
    sketcher.accept(files);
    Map<String, Integer> byContainer = new HashMap<>();
    for (SourceFile file : files) {
      for (Import imported : importsOf.apply(file)) {
        byContainer.merge(imported.container(), 1, Integer::sum);
      }
    }
    Map<String, Integer> byLibrary = new HashMap<>();
    byContainer.forEach(
        (container, count) -> byLibrary.merge(libraryOf(container), count, Integer::sum));
    return new Totals(byContainer, byLibrary);
  }

  public List<Precedent> precedents(String simpleName) {
    return bySimpleName.get(simpleName, this::findPrecedents);
  }

  private List<Precedent> findPrecedents(String simpleName) {
    List<Precedent> found = new ArrayList<>();
    for (SourceFile file : importers.get().get(simpleName)) {
      List<Import> imports = importsOf.apply(file);
      for (Import imported : narrowed(file, imports, simpleName)) {
        if (imported.isSingle()
            && imported.name().endsWith(simpleName)
            && imported.simpleName().equals(simpleName)) {
          found.add(new Precedent(imported, file, imports));
        }
      }
    }
    return found;
  }

  /** A file with very many imports is indexed, since each of its names may be asked for. */
  private List<Import> narrowed(SourceFile file, List<Import> imports, String simpleName) {
    return imports.size() <= MOST_SCANNED
        ? imports
        : indexed
            .computeIfAbsent(
                file, key -> imports.stream().collect(Collectors.groupingBy(Import::simpleName)))
            .getOrDefault(simpleName, List.of());
  }

  /** The number of imports of anything from a package or type. */
  public int importsFrom(String container) {
    return totals.get().byContainer().getOrDefault(container, 0);
  }

  /** The number of imports whose packages start with the same three segments. */
  public int importsLike(Import imported) {
    return totals.get().byLibrary().getOrDefault(libraryOf(imported.container()), 0);
  }

  private static String libraryOf(String container) {
    return Names.leading(Names.presumedPackage(container), 3);
  }

  public int wildcardsOf(String container) {
    return wildcards.get().getOrDefault(container, 0);
  }
}
