package dev.javaimports.git;

import dev.javaimports.files.FileStore;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the repository around a folder as git does, and heeds what git tells a hook. */
final class Discovery {
  private Discovery() {}

  /**
   * Looks only at the disk, so that reports get the right paths even where git is not installed.
   */
  static Optional<Git> find(Path realFolder, Map<String, String> environment) {
    String gitDirectory = environment.get("GIT_DIR");
    String workTree = environment.get("GIT_WORK_TREE");
    Path namedTop = workTree == null ? null : real(workTree);
    List<String> ceilings =
        List.of(environment.getOrDefault("GIT_CEILING_DIRECTORIES", "").split(File.pathSeparator));
    for (Path top = realFolder; top != null; top = top.getParent()) {
      if (!top.equals(realFolder) && ceilings.contains(top.toString())) {
        break;
      }
      Path marker = top.resolve(".git");
      if (Files.isRegularFile(marker) || Files.exists(marker.resolve("HEAD"))) {
        return Optional.of(Git.at(top, environment));
      }
      if (gitDirectory != null && top.equals(namedTop)) {
        return Optional.of(
            Git.at(top, environment)
                .with("GIT_DIR", real(gitDirectory))
                .with("GIT_WORK_TREE", top));
      }
    }
    return Optional.empty();
  }

  /**
   * Git with the index that is about to be committed. Under {@code commit --all} and {@code commit
   * FILE} that is a temporary file, which only the hook's environment names.
   */
  static Git withHookIndex(Git git, Map<String, String> environment) {
    String value = environment.getOrDefault("GIT_INDEX_FILE", "");
    if (value.isEmpty()) {
      return git;
    }
    Path index = git.top().resolve(value);
    Path folder = index.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      return git;
    }
    boolean ofAnotherRepository =
        Files.exists(folder.resolve("HEAD"))
            && !FileStore.withoutLinks(folder)
                .equals(FileStore.withoutLinks(git.path("--git-dir")));
    return ofAnotherRepository ? git : git.with("GIT_INDEX_FILE", index);
  }

  private static Path real(String path) {
    return FileStore.withoutLinks(Path.of(path).toAbsolutePath().normalize());
  }
}
