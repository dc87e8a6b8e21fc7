package dev.javaimports.resolve.unseen;

import dev.javaimports.files.BuildFiles;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.project.Gap;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.parser.ForeignSources;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What git lists and the disk lacks.
 *
 * @param byName the sources outside a sparse checkout, by the class that each is named for
 * @param submodules the empty ones, of whose content nothing is known
 */
record AbsentFiles(SymbolIndex index, Map<String, List<Path>> byName, List<Path> submodules)
    implements UnseenSource {
  static Optional<UnseenSource> of(SymbolIndex index) {
    Map<String, List<Path>> byName = new HashMap<>();
    List<Path> submodules = new ArrayList<>();
    for (Path path : index.absentFiles()) {
      String name = String.valueOf(path.getFileName());
      if (name.endsWith(".java") || ForeignSources.accepts(name)) {
        byName.computeIfAbsent(Names.parent(name), key -> new ArrayList<>()).add(path);
      } else if (path.toFile().isDirectory()) {
        submodules.add(path);
      }
    }
    return byName.isEmpty() && submodules.isEmpty()
        ? Optional.empty()
        : Optional.of(new AbsentFiles(index, byName, submodules));
  }

  @Override
  public Gap gap() {
    return byName.isEmpty() ? inSubmodule(submodules.get(0)) : outsideCheckout("a file");
  }

  private static Gap inSubmodule(Path folder) {
    return new Gap(
        Gap.Extent.SOURCES, "the empty submodule " + folder, "Run git submodule update --init.");
  }

  private static Gap outsideCheckout(String file) {
    return new Gap(
        Gap.Extent.SOURCES,
        file + " outside the sparse checkout",
        "Add its folder with git sparse-checkout add.");
  }

  @Override
  public Doubt aboutImplicit(String packageName, TypeName name) {
    for (Path file : byName.getOrDefault(name.text(), List.of())) {
      String folder = file.resolveSibling("").toString().replace(File.separatorChar, '.');
      if (folder.endsWith("." + packageName)) {
        return Doubt.likely(outsideCheckout(file.toString()));
      }
    }
    List<Path> roots =
        index.compilation().projectRoots().stream().map(SourceRoot::directory).toList();
    return submodules.stream()
        .filter(folder -> !index.hasPackage(packageName) || BuildFiles.overlapsAny(folder, roots))
        .findFirst()
        .map(folder -> Doubt.possibly(inSubmodule(folder)))
        .orElse(Doubt.NONE);
  }

  @Override
  public Doubt aboutAnyPackage(Member.Kind kind, TypeName name) {
    return byName.containsKey(name.text())
        ? Doubt.likely(outsideCheckout(byName.get(name.text()).get(0).toString()))
        : Doubt.NONE;
  }
}
