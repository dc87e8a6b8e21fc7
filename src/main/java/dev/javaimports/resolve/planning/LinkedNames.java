package dev.javaimports.resolve.planning;

import dev.javaimports.index.SourceFile;
import dev.javaimports.resolve.scope.Bindings;
import dev.javaimports.resolve.scope.FileScope;
import dev.javaimports.source.facts.DocLinks;
import dev.javaimports.source.facts.DocReferences;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.Uses;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the names that only the links of a file's documentation have. */
final class LinkedNames {
  private static final String TAG = "{@snippet";

  private LinkedNames() {}

  /**
   * In {@code snippet-files/use.txt}, the comment {@code // @link target="File#exists()"} needs the
   * import of the file that shows the snippet. A snippet that lies elsewhere, on javadoc's snippet
   * path, may link to any import.
   */
  static List<String> inSnippets(
      SourceFile file, String text, Function<Path, Optional<byte[]>> files) {
    List<String> names = new ArrayList<>();
    if (!text.contains(TAG)) {
      return names;
    }
    Pattern external =
        Pattern.compile(Pattern.quote(TAG) + "[^:}]*?\\b(file|class)\\s*=\\s*[\"']?([\\w./$-]+)");
    for (Matcher snippet = external.matcher(text); snippet.find(); ) {
      String name =
          snippet.group(1).equals("file")
              ? snippet.group(2)
              : snippet.group(2).replace('.', '/') + ".java";
      files
          .apply(file.path().resolveSibling("snippet-files").resolve(name).normalize())
          .ifPresentOrElse(
              bytes ->
                  names.addAll(DocReferences.namesIn(new String(bytes, StandardCharsets.UTF_8))),
              () -> file.imports().forEach(imported -> names.add(imported.simpleName())));
    }
    return names;
  }

  /**
   * The types in comments that lack an import. The {@code texts} are asked only if some name in a
   * comment has no meaning.
   */
  static List<NameUse> lackingImport(
      Bindings bindings, Function<SourceFile, Optional<String>> texts) {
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
