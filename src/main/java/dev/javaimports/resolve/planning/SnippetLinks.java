package dev.javaimports.resolve.planning;

import dev.javaimports.index.SourceFile;
import dev.javaimports.source.facts.DocReferences;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names that a file's external snippets link to. In {@code snippet-files/use.txt}, the comment
 * {@code // @link target="File#exists()"} needs the import of the file that shows the snippet.
 */
final class SnippetLinks {
  private static final String TAG = "{@snippet";

  private SnippetLinks() {}

  /** A snippet that lies elsewhere, on javadoc's snippet path, may link to any import. */
  static List<String> namesIn(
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
}
