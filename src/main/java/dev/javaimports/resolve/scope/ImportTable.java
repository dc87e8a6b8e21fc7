package dev.javaimports.resolve.scope;

import dev.javaimports.index.SourceFile;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Import;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/**
 * A file's imports, sorted by the way in which a name is looked up in them.
 *
 * @param singles by the simple name that they bring in
 */
record ImportTable(
    List<Import> all,
    Map<String, List<Import>> singles,
    WildcardTable wildcards,
    List<Import> modules) {
  static ImportTable of(SourceFile file, List<Import> imports) {
    List<Import> all = List.copyOf(new LinkedHashSet<>(imports));
    Map<String, List<Import>> singles = new HashMap<>();
    List<Import> wildcards = new ArrayList<>();
    List<Import> modules = new ArrayList<>();
    for (Import imported : all) {
      if (imported.isSingle()) {
        singles.computeIfAbsent(imported.simpleName(), key -> new ArrayList<>(1)).add(imported);
      } else {
        (imported.isWildcard() ? wildcards : modules).add(imported);
      }
    }
    // A compact source file has no package. With one, the class has only lost its head to an error.
    if (file.facts().packageName().isEmpty()
        && !file.facts().types().isEmpty()
        && file.type(0).is(Flags.IMPLICIT)) {
      modules.add(new Import(Import.Kind.MODULE, "java.base"));
    }
    return new ImportTable(all, singles, new WildcardTable(wildcards), modules);
  }
}
