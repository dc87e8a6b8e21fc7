package dev.javaimports.resolve.unseen;

import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.project.Gap;
import dev.javaimports.project.Lazy;
import dev.javaimports.project.NamePatterns;
import dev.javaimports.project.support.Memo;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.resolve.usage.NearbyImports;
import dev.javaimports.resolve.usage.PackageKinds;
import dev.javaimports.source.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The code that one compilation cannot see, with the evidence about it that all its files share. No
 * evidence is gathered before a question needs it. Any thread may use it.
 */
public final class UnseenCode {
  final NearbyImports nearby;
  final NamePatterns prefer;
  private final SymbolIndex index;
  private final Lazy<List<GeneratorOutput>> generators = new Lazy<>(this::readGenerators);
  private final Lazy<Map<String, Set<String>>> dangling = new Lazy<>(this::findDangling);
  private final Memo<String, Boolean> unexplained = new Memo<>();
  private final Lazy<Set<String>> organizations = new Lazy<>(this::findOrganizations);

  public UnseenCode(SymbolIndex index, NearbyImports nearby, NamePatterns prefer) {
    this.index = index;
    this.nearby = nearby;
    this.prefer = prefer;
  }

  /** The questions about one file's names. */
  public Doubts in(FileScope scope) {
    return new Doubts(scope, this);
  }

  /** One for each step of the build that may write sources and has not run. */
  List<GeneratorOutput> generators() {
    return generators.get();
  }

  private List<GeneratorOutput> readGenerators() {
    List<GeneratorOutput> outputs = new ArrayList<>();
    for (Gap gap : index.compilation().gaps()) {
      if (gap.extent() == Gap.Extent.SOURCES) {
        outputs.add(new GeneratorOutput(gap, index, this));
      }
    }
    return outputs;
  }

  /** By package, the top-level classes that the module imports and that are not in view. */
  Map<String, Set<String>> danglingImports() {
    return dangling.get();
  }

  private Map<String, Set<String>> findDangling() {
    Set<String> targets = new HashSet<>();
    for (SourceFile file : moduleFiles()) {
      file.imports().forEach(imported -> targets.add(imported.name()));
    }
    Map<String, Set<String>> byPackage = new HashMap<>();
    for (String target : targets) {
      String home = Names.presumedPackage(target);
      if (!home.isEmpty() && !home.equals(target)) {
        String name = Names.first(target.substring(home.length() + 1));
        if (index.find(home + "." + name) == null && !index.hasPackage(home + "." + name)) {
          byPackage.computeIfAbsent(home, key -> new TreeSet<>()).add(name);
        }
      }
    }
    return byPackage;
  }

  /**
   * Whether an import leads into a package and finds nothing. A class that is accounted for says
   * nothing about what else its package gets, so it does not count.
   */
  boolean hasUnexplainedImport(String packageName, SymbolTable symbols) {
    ProcessorOutput processors = new ProcessorOutput(symbols);
    return unexplained.get(
        packageName,
        key ->
            danglingImports().getOrDefault(packageName, Set.of()).stream()
                .anyMatch(
                    name ->
                        generators().stream().noneMatch(any -> any.spells(packageName, name))
                            && !processors.explains(packageName, name)
                            && index.findInOutskirts(packageName, name).isEmpty()));
  }

  /** Whether a package is named like the module's own, as its generated packages usually are. */
  boolean isOfProject(String packageName) {
    return organizations.get().contains(PackageKinds.organizationOf(packageName));
  }

  boolean isAllWithin(String packageName) {
    return moduleFiles().stream()
        .allMatch(
            file ->
                file.packageName().isEmpty() || Names.isWithin(file.packageName(), packageName));
  }

  private Set<String> findOrganizations() {
    return moduleFiles().stream()
        .map(file -> PackageKinds.organizationOf(file.packageName()))
        .collect(Collectors.toSet());
  }

  private List<SourceFile> moduleFiles() {
    return index.moduleSources().stream().flatMap(root -> root.files().stream()).toList();
  }
}
