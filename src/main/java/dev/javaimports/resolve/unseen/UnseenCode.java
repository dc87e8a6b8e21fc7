package dev.javaimports.resolve.unseen;

import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.options.NamePatterns;
import dev.javaimports.project.Gap;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.resolve.scope.PackageKinds;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.source.facts.Names;
import dev.javaimports.support.Lazy;
import dev.javaimports.support.Memo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The code that one compilation cannot see, with the evidence about it that all its files share. No
 * evidence is gathered before a question needs it. Any thread may use it.
 */
public final class UnseenCode {
  final NearbyImports nearby;
  final NamePatterns prefer;
  final ProcessorOutput processors;
  public final CommittedFiles committed;
  private final SymbolIndex index;

  /** All that is out of view, apart from the processors, whose output can mostly be foreseen. */
  final Lazy<List<UnseenSource>> gaps = new Lazy<>(this::findGaps);

  /** By package, the top-level classes that the module imports and that are not in view. */
  final Lazy<Map<String, Set<String>>> dangling = new Lazy<>(this::findDangling);

  private final Memo<String, Boolean> unexplained = new Memo<>();
  private final Lazy<Set<String>> organizations = new Lazy<>(this::findOrganizations);

  /** Takes the sources as they are written, with no supertype presumed. */
  public UnseenCode(SymbolTable literal, NearbyImports nearby, NamePatterns prefer) {
    this.index = literal.index;
    this.nearby = nearby;
    this.prefer = prefer;
    this.processors = new ProcessorOutput(literal);
    this.committed = new CommittedFiles(literal, this);
  }

  /** The questions about one file's names. */
  public Doubts in(FileScope scope) {
    return new Doubts(scope, this, Lack.NOTHING);
  }

  private List<UnseenSource> findGaps() {
    List<UnseenSource> all = new ArrayList<>();
    MissingJars.of(index).ifPresent(all::add);
    index.gapIn(Gap.Extent.JDK).map(NewerJdk::new).ifPresent(all::add);
    AbsentFiles.of(index).ifPresent(all::add);
    for (Gap gap : index.compilation().gaps()) {
      if (gap.extent() == Gap.Extent.SOURCES) {
        PendingGenerator.of(gap, index.store(), this).ifPresent(all::add);
      }
    }
    return all;
  }

  private Map<String, Set<String>> findDangling() {
    Set<String> targets = new HashSet<>();
    moduleFiles().forEach(file -> file.imports().forEach(imported -> targets.add(imported.name())));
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
  boolean hasUnexplainedImport(String packageName) {
    Set<String> names = dangling.get().getOrDefault(packageName, Set.of());
    return unexplained.get(
        packageName, key -> !names.stream().allMatch(it -> isAccountedFor(key, it)));
  }

  private boolean isAccountedFor(String packageName, String name) {
    return gaps.get().stream()
            .anyMatch(it -> it instanceof PendingGenerator step && step.spells(packageName, name))
        || processors.originIn(packageName, name).isPresent()
        || index.findOutsideRoots(packageName, name).isPresent();
  }

  /** Whether a package is named like the module's own, as its generated packages usually are. */
  boolean isOfProject(String packageName) {
    return organizations.get().contains(PackageKinds.organizationOf(packageName));
  }

  private Set<String> findOrganizations() {
    return moduleFiles()
        .map(file -> PackageKinds.organizationOf(file.packageName()))
        .collect(Collectors.toSet());
  }

  private Stream<SourceFile> moduleFiles() {
    return index.moduleSources().stream().flatMap(root -> root.files().stream());
  }
}
