package dev.javaimports.index;

import dev.javaimports.support.Lazy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files of one source root that declare the same package. */
final class SourcePackage {
  final List<SourceFile> files = new ArrayList<>();

  private final Lazy<Map<String, SourceFile>> byBaseName = new Lazy<>(this::indexFiles);
  private final Lazy<Map<String, SourceType>> byPath = new Lazy<>(this::indexTypes);
  private final SourceLibrary root;

  SourcePackage(SourceLibrary root) {
    this.root = root;
  }

  /**
   * The file that is named for a type wins, as it does for the compiler, so the other files are
   * read only if there is none. If several of them declare the type, the first wins.
   */
  @Nullable SourceType find(String path) {
    int nesting = path.indexOf('$', 1);
    SourceFile named = byBaseName.get().get(nesting < 0 ? path : path.substring(0, nesting));
    for (SourceType type : named == null ? List.<SourceType>of() : named.namedTypesLike(path)) {
      if (type.path().equals(path)) {
        return type;
      }
    }
    return byPath.get().get(path);
  }

  private Map<String, SourceFile> indexFiles() {
    Map<String, SourceFile> index = new HashMap<>();
    for (SourceFile file : files) {
      index.putIfAbsent(file.baseName(), file);
    }
    return index;
  }

  private Map<String, SourceType> indexTypes() {
    root.sketch(files);
    Map<String, SourceType> index = new HashMap<>();
    for (SourceFile file : files) {
      for (SourceType type : file.namedTypes()) {
        index.putIfAbsent(type.path(), type);
      }
    }
    return index;
  }
}
