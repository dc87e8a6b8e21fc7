package dev.javaimports.cli.discovery;

import dev.javaimports.files.BuildFiles;
import dev.javaimports.project.RestOfProject.ModuleRoot;
import dev.javaimports.project.SourceRoot;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The roots of a project whose build is not read, as far as they are named like {@code
 * src/main/java}.
 */
final class UsualRoots {
  /** Every save makes this search, so it stays out of the depths of a large repository. */
  private static final int MOST_LEVELS = 6;

  private final List<SourceRoot> roots;

  UsualRoots(Path top, Charset encoding) {
    roots =
        rootsBelow(top.toFile(), MOST_LEVELS)
            .map(folder -> SourceRoot.of(folder, encoding))
            .toList();
  }

  private static Stream<Path> rootsBelow(File folder, int levels) {
    return (levels == 0 ? Stream.<File>empty() : foldersIn(folder))
        .filter(child -> !child.getName().matches("build|target|node_modules|buildSrc"))
        .flatMap(
            child ->
                child.getName().equals("src")
                    ? rootsOfSourceSets(child)
                    : rootsBelow(child, levels - 1));
  }

  /** Some builds keep their projects there too, as in {@code src/core/src/main/java}. */
  private static Stream<Path> rootsOfSourceSets(File sources) {
    return foldersIn(sources)
        .flatMap(UsualRoots::foldersIn)
        .flatMap(it -> it.getName().equals("src") ? rootsOfSourceSets(it) : Stream.of(it.toPath()))
        .filter(root -> root.endsWith("java") || root.endsWith("kotlin"));
  }

  private static Stream<File> foldersIn(File folder) {
    return BuildFiles.childrenOf(folder).stream().filter(BuildFiles::isPlainFolder);
  }

  /** The given root first, and then all the others. */
  List<SourceRoot> with(SourceRoot own) {
    Stream<SourceRoot> others =
        roots.stream().filter(root -> !root.directory().equals(own.directory()));
    return Stream.concat(Stream.of(own), others).toList();
  }

  /** The roots whose classes the given one may use, the nearest first. Only tests use tests. */
  List<ModuleRoot> usableBy(SourceRoot own) {
    Path home = own.directory();
    return roots.stream()
        .sorted(Comparator.comparingInt(root -> home.relativize(root.directory()).getNameCount()))
        .map(root -> new ModuleRoot(root, "", root.isNamedForTests()))
        .filter(other -> !other.isForTests() || own.isNamedForTests())
        .toList();
  }
}
