package dev.javaimports.options;

import dev.javaimports.files.FileStore;
import dev.javaimports.project.FilePatterns;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An item of {@code includes}, {@code excludes} or {@code files}.
 *
 * @param written the item with the name of its option, for messages
 * @param path the item with forward slashes
 * @param bases the folders at which it may start, besides those of the module
 * @param home the folder whose files it was written for. Null if it is for those of one run
 */
public record PathPattern(String written, String path, List<Path> bases, @Nullable Path home) {
  static List<PathPattern> parse(Setting<?> value) {
    List<PathPattern> patterns = new ArrayList<>();
    Layer.Origin origin = value.origin;
    for (String item : value.items()) {
      String path = item.replace('\\', '/');
      // In a POM, core/** means a package in each module, and not the module core of the reactor.
      boolean startsAtBase =
          origin.isFile() || path.startsWith(".") || value.option.equals(Option.FILES);
      patterns.add(
          new PathPattern(
              value.option.name + ": '" + item + "'",
              path,
              startsAtBase ? origin.bases() : List.of(),
              origin.home()));
    }
    return patterns;
  }

  /** As an Ant-style pattern that may also start at the {@code more} folders. */
  public Predicate<Path> matcher(List<Path> more) {
    // Both ./src/** and ../shared/** start at a folder, and a last name may be that of a folder.
    String rest = (path + "/").replaceFirst("^(\\.\\.?/+)+", "");
    String dots = (path + "/").substring(0, path.length() + 1 - rest.length());
    String pattern =
        rest.matches(".*[*?][^/]*/") ? rest.substring(0, rest.length() - 1) : rest + "**";
    FilePatterns patterns = new FilePatterns(List.of(pattern.replace("//", "/")), List.of());
    List<Path> starts =
        Stream.concat(bases.stream(), more.stream())
            .map(base -> base.resolve(dots).normalize())
            .toList();
    return file -> patterns.matches(file, starts);
  }

  /** As the name of a file or a folder, which may also start at the module's folder. */
  public Predicate<Path> nameIn(Path module) {
    Set<Path> named = new HashSet<>();
    Path realModule = FileStore.withoutLinks(module);
    for (Path base : Stream.concat(bases.stream(), Stream.of(module)).toList()) {
      Path spelt = base.resolve(path).normalize();
      Path real = FileStore.withoutLinks(spelt);
      named.add(spelt);
      // The user and the build may have reached the module through different links.
      if (real.startsWith(realModule)) {
        named.add(module.resolve(realModule.relativize(real)));
      }
    }
    return file -> named.stream().anyMatch(file::startsWith);
  }
}
