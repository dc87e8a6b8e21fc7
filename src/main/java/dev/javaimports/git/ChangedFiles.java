package dev.javaimports.git;

import dev.javaimports.support.Words;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Answers the option {@code since}, asking git once for each repository and ref. Any thread may
 * ask.
 */
public final class ChangedFiles {
  private final Map<Path, Optional<GitRepository>> repositories = new HashMap<>();
  private final Map<String, Set<Path>> changed = new HashMap<>();

  /** The changes in the repository around a folder. It throws if git cannot tell them. */
  public synchronized Set<Path> around(Path folder, String ref) {
    GitRepository repository = repositoryOf(folder).orElseGet(() -> GitRepository.require(folder));
    return changed.computeIfAbsent(
        repository.root() + "\n" + ref, key -> repository.changedSince(ref));
  }

  /**
   * A file is judged by the repository of {@code start} if it is in it, since a submodule may lack
   * the ref.
   */
  public synchronized boolean contains(Path file, Path start, String ref) {
    boolean isInside = repositoryOf(start).filter(it -> file.startsWith(it.root())).isPresent();
    return around(isInside ? start : Objects.requireNonNull(file.getParent()), ref).contains(file);
  }

  private Optional<GitRepository> repositoryOf(Path folder) {
    return repositories.computeIfAbsent(folder, GitRepository::find);
  }

  /**
   * Git lists a changed file even if a sparse checkout leaves it out, and no run on the work tree
   * can check it. Takes the folders that the run is about, once every file has been asked about.
   */
  public synchronized Optional<String> warningAboutAbsent(List<Path> folders) {
    List<String> absent = new ArrayList<>();
    for (Set<Path> files : changed.values()) {
      for (Path file : files) {
        if (file.toString().endsWith(".java")
            && !Files.exists(file, LinkOption.NOFOLLOW_LINKS)
            && folders.stream().anyMatch(file::startsWith)) {
          absent.add(file.toString());
        }
      }
    }
    return absent.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Words.list(absent)
                + ": changed, but outside the sparse checkout, and so not checked. Add the folder with git sparse-checkout add.");
  }
}
