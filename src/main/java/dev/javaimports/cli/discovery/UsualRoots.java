package dev.javaimports.cli.discovery;

import dev.javaimports.project.Lazy;
import dev.javaimports.project.Outskirts.ModuleRoot;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.project.buildtool.BuildFiles;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The roots of a project whose build is not read, as far as they are named like {@code
 * src/main/java}. The project is searched only when a list of them is first used.
 */
final class UsualRoots {
  private final Lazy<List<ModuleRoot>> roots;

  UsualRoots(Path top, Charset encoding) {
    roots =
        new Lazy<>(
            () ->
                rootsBelow(top.toFile())
                    .map(folder -> SourceRoot.of(folder, encoding))
                    .map(root -> new ModuleRoot(root, "", root.isNamedForTests()))
                    .toList());
  }

  private static Stream<Path> rootsBelow(File folder) {
    return foldersIn(folder)
        .filter(child -> !child.getName().matches("build|target|node_modules|buildSrc"))
        .flatMap(
            child -> child.getName().equals("src") ? rootsOfSourceSets(child) : rootsBelow(child));
  }

  private static Stream<Path> rootsOfSourceSets(File sources) {
    return foldersIn(sources)
        .flatMap(UsualRoots::foldersIn)
        .map(File::toPath)
        .filter(root -> root.endsWith("java") || root.endsWith("kotlin"));
  }

  private static Stream<File> foldersIn(File folder) {
    return BuildFiles.childrenOf(folder).stream().filter(BuildFiles::isPlainFolder);
  }

  /** The given root first, and then all the others. */
  List<SourceRoot> with(SourceRoot own) {
    return lazily(
        () ->
            Stream.concat(
                    Stream.of(own),
                    roots.get().stream()
                        .map(ModuleRoot::root)
                        .filter(root -> !root.directory().equals(own.directory())))
                .toList());
  }

  /**
   * The roots whose classes the given one may use, the nearest first. Only tests use other tests.
   */
  List<ModuleRoot> usableBy(SourceRoot own) {
    return lazily(
        () ->
            roots.get().stream()
                .filter(other -> !other.isForTests() || own.isNamedForTests())
                .sorted(
                    Comparator.comparingInt(
                        other ->
                            own.directory().relativize(other.root().directory()).getNameCount()))
                .toList());
  }

  private static <T> List<T> lazily(Supplier<List<T>> supplier) {
    Lazy<List<T>> items = new Lazy<>(supplier);
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return items.get().get(index);
      }

      @Override
      public int size() {
        return items.get().size();
      }
    };
  }
}
