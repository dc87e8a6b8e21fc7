package dev.javaimports.resolve.unseen;

import dev.javaimports.index.ImportCounts;
import dev.javaimports.index.ImportCounts.Precedent;
import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceLibrary;
import dev.javaimports.index.SourceType;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.RestOfProject;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Lazy;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** The imports of the code around a file: in its folder, its module and the whole project. */
public final class NearbyImports {
  /** How far from a file the imports are counted. */
  public enum Distance {
    FOLDER,
    MODULE,
    PROJECT
  }

  private final SymbolIndex index;
  private final Map<SourceFile, Set<String>> typeNames = new ConcurrentHashMap<>();
  private final Lazy<List<ImportCounts>> project;
  private final Lazy<List<Path>> testRoots = new Lazy<>(this::findTestRoots);
  private final Map<Path, ImportCounts> folders = new ConcurrentHashMap<>();

  /** The project's sources are read only if nearer files leave a choice open. */
  public NearbyImports(SymbolIndex index, Supplier<List<SourceLibrary>> projectSources) {
    this.index = index;
    this.project = new Lazy<>(() -> countsOf(projectSources.get()));
  }

  public List<ImportCounts> counts(SourceFile file, Distance distance) {
    return switch (distance) {
      case FOLDER ->
          List.of(
              folders.computeIfAbsent(
                  file.path().getParent(), folder -> ImportCounts.of(folderOf(file), some -> {})));
      case MODULE -> countsOf(moduleOf(file));
      case PROJECT -> project.get();
    };
  }

  /** The qualified names that files within a distance import for a simple name, sorted. */
  public Set<String> imported(SourceFile file, Distance distance, String simpleName) {
    Set<String> names = new TreeSet<>();
    for (ImportCounts counts : counts(file, distance)) {
      for (Precedent precedent : counts.precedents(simpleName)) {
        names.add(precedent.imported().name());
      }
    }
    return names;
  }

  public Set<String> importedInModule(SourceFile file, String simpleName) {
    return imported(file, Distance.MODULE, simpleName);
  }

  /** The imports of a simple name in the other files within a distance. */
  public List<Precedent> precedents(SourceFile file, Distance distance, String simpleName) {
    List<Precedent> precedents = new ArrayList<>();
    for (ImportCounts counts : counts(file, distance)) {
      for (Precedent precedent : counts.precedents(simpleName)) {
        if (!precedent.file().equals(file)) {
          precedents.add(precedent);
        }
      }
    }
    return precedents;
  }

  /** Whether any file of the project imports a candidate, by name or by wildcard. */
  public boolean isImportedInProject(SourceFile file, Import imported) {
    for (Distance distance : Distance.values()) {
      if (imported(file, distance, imported.simpleName()).contains(imported.name())
          || counts(file, distance).stream()
              .anyMatch(it -> it.wildcardsOf(imported.container()) > 0)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a file's neighbours import a namesake of a class at least as often as they have its
   * name without such an import.
   */
  public boolean isMostlyImportedInFolder(SourceFile file, String name, TypeInfo present) {
    SourceFile home = present instanceof SourceType source ? source.file() : file;
    int balance = 0;
    for (SourceFile other : folderOf(file)) {
      if (!other.equals(file) && !other.equals(home) && other.mayMention(name)) {
        boolean importsNamesake =
            other.imports().stream()
                .anyMatch(
                    it ->
                        it.simpleName().equals(name) && !it.name().equals(present.qualifiedName()));
        balance += importsNamesake ? 1 : -1;
      }
    }
    return balance >= 0;
  }

  /**
   * The package that a file without a package line belongs in: that of the other files in its
   * folder, or else the one that its path spells. Empty if the file has one, or may well do
   * without.
   */
  public String packageLackedBy(SourceFile file) {
    SourceLibrary home = file.packageName().isEmpty() ? index.libraryOf(file) : null;
    if (home == null || file.facts().types().isEmpty() || file.type(0).is(Flags.IMPLICIT)) {
      return "";
    }
    Set<String> declared = new HashSet<>();
    folderOf(file).stream()
        .filter(other -> !other.equals(file))
        .forEach(other -> declared.add(other.packageName()));
    if (!declared.isEmpty()) {
      declared.remove("");
      return declared.size() == 1 ? declared.iterator().next() : "";
    }
    Path root = home.root().directory();
    String path =
        file.path().startsWith(root)
            ? root.relativize(file.path().resolveSibling("")).toString()
            : "";
    String name = path.replace(File.separatorChar, '.');
    return SourceVersion.isName(name) ? name : "";
  }

  /** Whether a file is in a root of tests. */
  public boolean isTest(Path file) {
    return testRoots.get().stream().anyMatch(file::startsWith);
  }

  private List<Path> findTestRoots() {
    Compilation code = index.compilation();
    return Stream.concat(
            code.projectRoots().stream().filter(SourceRoot::isNamedForTests),
            code.restOfProject().moduleRoots().stream()
                .filter(RestOfProject.ModuleRoot::isForTests)
                .map(RestOfProject.ModuleRoot::root))
        .map(SourceRoot::directory)
        .distinct()
        .toList();
  }

  /** The roots of a file's module, as far as this compilation can tell. */
  public List<SourceLibrary> moduleOf(SourceFile file) {
    SourceLibrary home = index.libraryOf(file);
    return home == null || index.ownSources().contains(home)
        ? index.moduleSources()
        : List.of(home);
  }

  /** Whether one file's code has the name of another's first type. */
  public boolean names(SourceFile user, SourceFile used) {
    String name = used.namedTypes().get(0).path();
    if (!user.mayMention(name)) {
      return false;
    }
    Set<String> names =
        typeNames.computeIfAbsent(
            user,
            key ->
                user.facts().uses().names().stream()
                    .map(NameUse::name)
                    .filter(Names::isCapitalized)
                    .collect(Collectors.toSet()));
    return names.contains(name);
  }

  private List<SourceFile> folderOf(SourceFile file) {
    Path folder = Objects.requireNonNull(file.path().getParent());
    List<SourceFile> files = new ArrayList<>();
    for (SourceLibrary library : moduleOf(file)) {
      files.addAll(library.filesIn(folder));
    }
    return files;
  }

  /** Generated code is left out: it shows a generator's habits, and only exists after a build. */
  private static List<ImportCounts> countsOf(List<SourceLibrary> libraries) {
    List<ImportCounts> counts = new ArrayList<>();
    for (SourceLibrary library : libraries) {
      if (!library.root().generated()) {
        counts.add(library.importCounts());
      }
    }
    return counts;
  }
}
