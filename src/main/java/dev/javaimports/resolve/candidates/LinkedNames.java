package dev.javaimports.resolve.candidates;

import dev.javaimports.index.SourceFile;
import dev.javaimports.resolve.scope.Bindings;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.source.facts.DocLinks;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.Uses;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Finds the types that lack an import and that only Javadoc references name. */
public final class LinkedNames {
  private LinkedNames() {}

  /** The {@code texts} are asked only if some name in a comment has no meaning. */
  public static List<NameUse> of(Bindings bindings, Function<SourceFile, Optional<String>> texts) {
    Uses uses = bindings.uses;
    Set<String> open = new HashSet<>(uses.documented());
    // A name that the code has too is the code's to decide, so no import here changes its meaning.
    uses.declared().forEach(open::remove);
    uses.names().forEach(use -> open.remove(use.name()));
    open.removeIf(name -> !Names.isCapitalized(name) || mayHaveMeaning(bindings.scope, name));
    if (open.isEmpty()) {
      return List.of();
    }
    return texts.apply(bindings.scope.file).stream()
        .flatMap(text -> DocLinks.read(text, uses).stream())
        .filter(use -> open.contains(use.name()))
        .toList();
  }

  /** Javadoc takes a bare name for a field or method of the class if it is no type. */
  private static boolean mayHaveMeaning(FileScope scope, String name) {
    if (!scope.topLevel(Member.Kind.TYPE, name).isMissing()
        || !scope.singlesNamed(name).isEmpty()) {
      return true;
    }
    List<String> paths = scope.file.facts().typePaths();
    for (int i = 0; i < paths.size(); i++) {
      for (Member.Kind kind : Member.NAMED_KINDS) {
        if (!paths.get(i).isEmpty() && scope.membersAround(i, kind, name).mayExist()) {
          return true;
        }
      }
    }
    return false;
  }
}
