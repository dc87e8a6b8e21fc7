package dev.javaimports.cli.run;

import dev.javaimports.git.GitRepository;
import dev.javaimports.project.support.SparseCheckout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Answers the option {@code since}, asking git once for each repository and ref. */
final class ChangedFiles {
  private final List<Path> starts = new ArrayList<>();
  private final List<GitRepository> repositories = new ArrayList<>();
  private final Map<String, Set<Path>> changed = new HashMap<>();

  /** Files below this folder are judged by its repository, whose refs a submodule may lack. */
  void startAt(Path folder) {
    starts.add(folder);
  }

  /** Fails now if git cannot answer, even if no file will be asked about. */
  void verify(Path folder, String ref) {
    GitRepository repository = GitRepository.require(folder);
    repositories.add(repository);
    changed.put(repository.root() + "\n" + ref, repository.changedSince(ref));
  }

  boolean contains(Path file, String ref) {
    GitRepository repository = repositoryOf(file);
    return changed
        .computeIfAbsent(repository.root() + "\n" + ref, key -> repository.changedSince(ref))
        .contains(file);
  }

  /** Call it once every file has been asked about. */
  void warnOfAbsentFiles(List<Path> named, Consumer<String> warnings) {
    for (Set<Path> files : changed.values()) {
      SparseCheckout.warningAbout(files, named).ifPresent(warnings);
    }
  }

  private GitRepository repositoryOf(Path file) {
    for (GitRepository known : repositories) {
      if (file.startsWith(known.root())) {
        return known;
      }
    }
    GitRepository found =
        starts.stream()
            .filter(file::startsWith)
            .flatMap(start -> GitRepository.find(start).stream())
            .findFirst()
            .orElseGet(() -> GitRepository.require(Objects.requireNonNull(file.getParent())));
    repositories.add(found);
    return found;
  }
}
