package dev.javaimports.resolve.unseen;

import dev.javaimports.index.ImportCounts;
import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceLibrary;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.source.facts.Import;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The imports that a module's files are certain to get, because only one candidate fits. Where most
 * files have no imports yet, these are the only habits to learn from.
 */
public record NeededImports(List<ImportCounts> module, Map<Path, List<ImportCounts>> folders) {
  public static final NeededImports NONE = new NeededImports(List.of(), Map.of());

  /** A module in which most files have imports is spared the work of asking each file. */
  public static NeededImports in(
      SymbolIndex index, Function<SourceFile, List<Import>> certainImports) {
    List<SourceFile> bare = new ArrayList<>();
    int count = 0;
    for (SourceLibrary root : index.ownSources()) {
      for (SourceFile file : root.root().generated() ? List.<SourceFile>of() : root.files()) {
        count++;
        if (file.imports().isEmpty()) {
          bare.add(file);
        }
      }
    }
    if (2 * bare.size() <= count) {
      return NONE;
    }
    List<List<Import>> found = index.workers.map(bare, certainImports);
    Map<SourceFile, List<Import>> byFile = new HashMap<>();
    for (int i = 0; i < bare.size(); i++) {
      byFile.put(bare.get(i), found.get(i));
    }
    Function<SourceFile, List<Import>> importsOf = file -> byFile.getOrDefault(file, List.of());
    Map<Path, List<ImportCounts>> folders = new HashMap<>();
    bare.stream()
        .collect(Collectors.groupingBy(file -> file.path().resolveSibling("")))
        .forEach(
            (folder, files) -> folders.put(folder, List.of(new ImportCounts(files, importsOf))));
    return new NeededImports(List.of(new ImportCounts(bare, importsOf)), folders);
  }

  public List<ImportCounts> inFolderOf(SourceFile file) {
    return folders.getOrDefault(file.path().resolveSibling(""), List.of());
  }
}
