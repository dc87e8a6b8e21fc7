package dev.javaimports.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.javaimports.files.AtomicFile;
import dev.javaimports.files.FileStore;
import dev.javaimports.files.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;

/**
 * Installs and removes the pre-commit check.
 *
 * <p>An existing shell script gets a marked block. Any other hook (a link, another language, a
 * disabled one) moves to a sibling of the hooks folder and is called from there. The moved hook
 * keeps its name and its depth, and gets links to its old neighbours, because hooks often find
 * other files from their own path.
 */
public final class PreCommitHook {
  private static final String NAME = "pre-commit";

  private final Path hook;
  private final Path folder;
  private final Path keptFolder;

  /** The git folder, if the hooks folder is outside the repository and so may serve others too. */
  private final String onlyFor;

  /** Whether the hooks folder is among the files that git may track. */
  private final boolean isInWorkTree;

  private final Git git;

  private PreCommitHook(GitRepository repository) {
    git = repository.git;
    Path hooks = git.path("--git-path", "hooks");
    Path common = FileStore.withoutLinks(git.path("--git-common-dir"));
    folder = FileStore.withoutLinks(hooks);
    hook = folder.resolve(NAME);
    keptFolder = folder.resolveSibling(folder.getFileName() + ".before-javaimports");
    if (hooks.startsWith(git.top())
        && !hooks.startsWith(git.top().resolve(".git"))
        && !folder.startsWith(git.top())
        && !folder.startsWith(common)) {
      throw new GitException(
          (hooks + " leads out of the repository through a link, to " + folder)
              + ". To use that folder, give its real path as git's core.hooksPath.");
    }
    if (Files.isSymbolicLink(keptFolder)) {
      throw new GitException(
          keptFolder + " is a link where an earlier hook would be kept. Remove the link.");
    }
    isInWorkTree = folder.startsWith(git.top()) && !folder.startsWith(common);
    onlyFor = folder.startsWith(git.top()) || folder.startsWith(common) ? "" : common.toString();
  }

  /**
   * Makes every commit run a command first. Installing again for the same folder replaces it.
   *
   * @param workingDirectory where the command runs; in another work tree, the same folder of that
   * @return the hook
   */
  public static Path install(
      GitRepository repository, Path workingDirectory, List<String> command) {
    Optional<String> project = repository.tree.name(workingDirectory);
    if (project.isEmpty()) {
      throw new GitException(
          (workingDirectory + " is outside the repository " + repository.root())
              + ". Install the hook from a folder inside it.");
    }
    PreCommitHook target = new PreCommitHook(repository);
    try {
      target.add(GitPaths.text(project.get()), workingDirectory, command);
    } catch (IOException e) {
      throw target.failure(e);
    }
    return target.hook;
  }

  /** Removes the check and puts back what was there before. Without a check it does nothing. */
  public static Path uninstall(GitRepository repository) {
    PreCommitHook target = new PreCommitHook(repository);
    try {
      target.remove();
    } catch (IOException e) {
      throw target.failure(e);
    }
    return target.hook;
  }

  private void add(String project, Path workingDirectory, List<String> command) throws IOException {
    Files.createDirectories(folder);
    String script =
        Files.isRegularFile(hook, NOFOLLOW_LINKS) ? Files.readString(hook, ISO_8859_1) : "";
    if (!Files.exists(hook, NOFOLLOW_LINKS)) {
      script = HookScript.EMPTY;
    } else if (!HookScript.isShellScript(script)
        || !(Files.isExecutable(hook) || script.contains(HookScript.BEGIN))) {
      moveAside();
      script = callingKeptHook();
    }
    boolean isShared = isInWorkTree && SharedCommand.isOfThisMachine(command);
    if (isShared) {
      git.run("config", "--local", HookScript.settingOf(project), HookScript.line(command));
    }
    List<String> words =
        isShared ? SharedCommand.portable(command, git.top(), workingDirectory) : command;
    write(HookScript.withBlock(script, onlyFor, project, words, isShared));
  }

  private void remove() throws IOException {
    SharedCommand.forgetAll(git);
    if (!Files.isRegularFile(hook, NOFOLLOW_LINKS)) {
      return;
    }
    String script = Files.readString(hook, ISO_8859_1);
    String rest = HookScript.withoutBlocks(script, onlyFor);
    if (rest.equals(callingKeptHook()) && Files.exists(keptFolder.resolve(NAME), NOFOLLOW_LINKS)) {
      moveBack();
    } else if (rest.equals(HookScript.EMPTY) || rest.equals(callingKeptHook())) {
      Files.delete(hook);
    } else if (!rest.equals(script)) {
      write(rest);
    }
  }

  private void moveAside() throws IOException {
    Path kept = keptFolder.resolve(NAME);
    if (Files.exists(kept, NOFOLLOW_LINKS)) {
      throw new GitException(
          ("Cannot keep " + hook + ", because an earlier hook is already kept as " + kept)
              + ". Delete the one that you no longer need and install again.");
    }
    Files.createDirectories(keptFolder);
    for (Path neighbour : Folders.list(folder)) {
      Path link = keptFolder.resolve(neighbour.getFileName());
      boolean isSample = neighbour.toString().endsWith(".sample");
      if (!neighbour.equals(hook) && !isSample && !Files.exists(link, NOFOLLOW_LINKS)) {
        Files.createSymbolicLink(link, keptFolder.relativize(neighbour));
      }
    }
    Files.move(hook, kept);
  }

  private void moveBack() throws IOException {
    Files.move(keptFolder.resolve(NAME), hook, ATOMIC_MOVE);
    for (Path link : Folders.list(keptFolder)) {
      Path made = keptFolder.relativize(folder.resolve(link.getFileName()));
      if (Files.isSymbolicLink(link) && Files.readSymbolicLink(link).equals(made)) {
        Files.delete(link);
      }
    }
    if (Folders.list(keptFolder).isEmpty()) {
      Files.delete(keptFolder);
    }
  }

  private String callingKeptHook() {
    return HookScript.callingHookIn(keptFolder.getFileName().toString());
  }

  /** Replaces the hook in one step, so that a fault cannot leave half of somebody's script. */
  private void write(String script) throws IOException {
    AtomicFile.replace(
        hook,
        hook,
        ".tmp",
        draft -> {
          Files.writeString(draft, script, ISO_8859_1, StandardOpenOption.CREATE_NEW);
          if (Files.getFileAttributeView(draft, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(
                draft,
                Files.isExecutable(hook)
                    ? Files.getPosixFilePermissions(hook)
                    : PosixFilePermissions.fromString("rwxr-xr-x"));
          }
          return true;
        });
  }

  private GitException failure(IOException cause) {
    return new GitException(
        ("Cannot write the hook " + hook + " (" + cause + ").")
            + " Check the folder's permissions and git's core.hooksPath setting.",
        cause);
  }
}
