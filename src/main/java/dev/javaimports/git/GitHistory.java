package dev.javaimports.git;

import dev.javaimports.files.BuildFiles;
import dev.javaimports.files.FileStore;
import dev.javaimports.files.RelativeName;
import dev.javaimports.project.History;
import dev.javaimports.support.Lazy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The committed files of whichever repositories a run meets. Git is started only for a question
 * that the disk cannot answer, and then runs no filter, fetch or hook.
 */
public final class GitHistory implements History, AutoCloseable {
  private static final String HEAD = "HEAD";

  private final @Nullable String commit;
  private final @Nullable String since;
  private final Consumer<String> warnings;
  private final Map<Path, Optional<Clone>> byFolder = new HashMap<>();
  private final Map<Path, Clone> byTop = new HashMap<>();

  /**
   * The files of a {@code commit}'s first parent, else of the merge base of the ref {@code since}
   * and HEAD, else of HEAD.
   */
  public GitHistory(@Nullable String commit, @Nullable String since, Consumer<String> warnings) {
    this.commit = commit;
    this.since = since;
    this.warnings = warnings;
  }

  @Override
  public synchronized Optional<byte[]> committed(Path file) {
    Path real = FileStore.withoutLinks(file);
    return cloneAround(real.resolveSibling("")).flatMap(clone -> clone.read(real));
  }

  @Override
  public synchronized List<Path> absentAround(Path folder) {
    return cloneAround(folder).map(clone -> clone.absent.get()).orElse(List.of());
  }

  private Optional<Clone> cloneAround(Path folder) {
    return byFolder.computeIfAbsent(
        folder,
        key ->
            GitRepository.find(folder)
                .map(found -> byTop.computeIfAbsent(found.git.top(), top -> new Clone(found))));
  }

  /** Ends git's processes. They start again if they are needed. */
  @Override
  public synchronized void close() {
    byTop.values().forEach(clone -> clone.blobs.close());
  }

  private final class Clone {
    private final GitRepository repository;
    private final Git git;
    private final BlobReader blobs;
    private final Lazy<String> base = new Lazy<>(this::findBase);
    private final Lazy<List<Path>> absent = new Lazy<>(this::findAbsent);
    private boolean hasFailed;

    Clone(GitRepository repository) {
      this.repository = repository;
      this.git = repository.git.withoutSideEffects();
      this.blobs = new BlobReader(git);
    }

    private String findBase() {
      if (commit != null) {
        return repository.parentOf(commit).orElseGet(repository.git::emptyTree);
      }
      return since == null ? HEAD : repository.mergeBaseIfKnown(since).orElse(HEAD);
    }

    Optional<byte[]> read(Path file) {
      String name = RelativeName.exactBytes(file, git.top());
      if (hasFailed || name.contains("\n")) {
        return Optional.empty();
      }
      try {
        Optional<byte[]> content = blobs.find(base.get() + ":" + name);
        // A partial clone lists the files of an earlier commit, but has only those of HEAD.
        boolean isUnfetched =
            content.isEmpty()
                && !base.get().equals(HEAD)
                && git.ask(
                        "rev-parse", "--verify", "--quiet", base.get() + ":" + GitPaths.text(name))
                    .isPresent();
        return isUnfetched ? blobs.find(HEAD + ":" + name) : content;
      } catch (IOException | GitException e) {
        fail();
        return Optional.empty();
      }
    }

    private List<Path> findAbsent() {
      List<String> names = new ArrayList<>();
      Pattern.compile("(?m)^\\s*path\\s*=\\s*\"?(.*?)\"?\\s*$")
          .matcher(BuildFiles.textOf(git.top().resolve(".gitmodules")))
          .results()
          .map(path -> path.group(1))
          .filter(
              name -> BuildFiles.childrenOf(GitPaths.resolve(git.top(), name).toFile()).isEmpty())
          .forEach(names::add);
      // In a linked work tree, .git is a file that names the real folder.
      Path marker = git.top().resolve(".git");
      String linked = BuildFiles.textOf(marker).replaceFirst("^gitdir:", "").strip();
      Path own = linked.isEmpty() ? marker : GitPaths.resolve(git.top(), linked);
      try {
        if (Files.exists(own.resolve("info/sparse-checkout"))) {
          names.addAll(GitOutput.skipped(git.run("ls-files", "-t", "-z")));
        }
      } catch (GitException e) {
        fail();
      }
      return List.copyOf(repository.tree.paths(names));
    }

    private void fail() {
      hasFailed = true;
      warnings.accept(
          repository.root()
              + ": git cannot tell what is committed, so every name counts as new, and working code"
              + " may get an import. Install git, or correct what git status reports there.");
    }
  }
}
