package dev.javaimports.cli;

import dev.javaimports.cli.Messages.Kind;
import dev.javaimports.cli.arguments.Arguments;
import dev.javaimports.cli.arguments.FileList;
import dev.javaimports.cli.arguments.Request;
import dev.javaimports.files.FileStore;
import dev.javaimports.files.Folders;
import dev.javaimports.files.UserText;
import dev.javaimports.git.ChangedFiles;
import dev.javaimports.git.GitException;
import dev.javaimports.git.GitRepository;
import dev.javaimports.git.Revision;
import dev.javaimports.options.Option;
import dev.javaimports.support.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;

/** Turns the paths of a command line and of {@code --files-from} into a {@link SelectedFiles}. */
final class Operands {
  private final Request request;
  private final Arguments arguments;
  private final List<Path> paths = new ArrayList<>();
  private final List<Path> searched = new ArrayList<>();
  private final List<String> listed;

  Operands(Request request, Streams streams) {
    this.request = request;
    this.arguments = request.arguments();
    for (String operand : arguments.operands()) {
      paths.add(arguments.resolve(operand));
    }
    listed = readList(streams);
    if (paths.isEmpty() && !request.has(Option.FILES_FROM) && !request.readsRevision()) {
      if (request.options().isSet(Option.SINCE) || request.options().isSet(Option.FILES)) {
        paths.add(arguments.directory());
      } else if (!arguments.hasList() && !request.readsInput()) {
        throw new UsageException("Name a file or a folder, or - for standard input. See --help.");
      }
    }
  }

  /** The files and folders that the user has named. */
  List<Path> paths() {
    return List.copyOf(paths);
  }

  /** The folders that have been searched. */
  List<Path> folders() {
    return searched;
  }

  /** The named folder that holds a file, or else the current one. */
  Path folderOf(Path file) {
    return searched.stream().filter(file::startsWith).findFirst().orElse(arguments.directory());
  }

  private List<String> readList(Streams streams) {
    String source = request.options().find(Option.FILES_FROM).orElse(null);
    if (source == null) {
      return List.of();
    }
    return source.equals("-")
        ? FileList.javaFiles(UserText.decode(streams.readInput()), "stdin")
        : FileList.javaFiles(FileList.read(arguments.resolve(source)), source);
  }

  /** The index or commit that the request names, in the repository that the paths are in. */
  Revision openRevision() {
    GitRepository repository = GitRepository.require(request.gitFolder());
    String commit = request.options().find(Option.COMMIT).orElse(null);
    return commit != null ? repository.commit(commit) : repository.staged();
  }

  void selectOnDisk(SelectedFiles selection, ChangedFiles changes) {
    String since = request.options().find(Option.SINCE).orElse(null);
    List<Path> missing = new ArrayList<>();
    for (Path written : paths) {
      if (Files.exists(written) && !selection.limits.admits(written)) {
        continue;
      }
      Path path = selection.projects.throughLinks(written);
      if (Files.isDirectory(path)) {
        searched.add(path);
        if (since != null) {
          changes.around(path, since); // A wrong ref is an error even if there is no file.
        }
        selection.addFolder(path, paths);
      } else if (!Files.exists(path)) {
        missing.add(path);
      } else if (SelectedFiles.isJava(path)) {
        selection.addNamed(path);
      }
    }

    if (since != null && paths.isEmpty()) {
      changes.around(arguments.directory(), since);
    }
    if (!missing.isEmpty() && !request.prints()) {
      forgetDeleted(missing);
    }
    for (Path path : missing) {
      selection.messages.add(Kind.ERROR, path + ": no such file or folder. Check the name.");
    }
    selectListed(selection, FileStore.disk());
  }

  /** A hook's arguments name deleted files too. Only git can tell them from mistyped ones. */
  private void forgetDeleted(List<Path> missing) {
    try {
      Optional<GitRepository> repository = GitRepository.find(arguments.directory());
      for (String commit : List.of("HEAD", "HEAD^")) {
        if (repository.isPresent() && !missing.isEmpty()) {
          try (Revision revision = repository.get().commit(commit)) {
            missing.removeIf(path -> holds(revision.store(), path));
          }
        }
      }
    } catch (GitException ignored) {
      // Without that history, the rest counts as mistyped.
    }
  }

  void selectIn(Revision revision, SelectedFiles selection) {
    List<Path> folders = new ArrayList<>();
    for (Path path : paths) {
      if (SelectedFiles.isJava(path) && holds(revision.store(), path)) {
        selection.addListed(startOf(path), path);
      } else {
        folders.add(path);
      }
    }
    boolean takesAll = paths.isEmpty() && !request.has(Option.FILES_FROM);
    for (Path file : new TreeSet<>(revision.changedFiles())) {
      Optional<Path> folder = folders.stream().filter(file::startsWith).findFirst();
      if (SelectedFiles.isJava(file) && (takesAll || folder.isPresent())) {
        selection.addListed(folder.orElseGet(() -> startOf(file)), file);
      }
    }
    selectListed(selection, revision.store());
  }

  private void selectListed(SelectedFiles selection, FileStore store) {
    for (String name : listed) {
      Path file = arguments.resolve(name);
      if (!holds(store, file)) {
        // Git's names start at its top, wherever it is run.
        file = gitTop().resolve(name).normalize();
      }
      if (SelectedFiles.isJava(file) && holds(store, file)) {
        selection.addListed(startOf(file), file);
      }
    }
  }

  private static boolean holds(FileStore store, Path file) {
    try {
      return store.find(file).isPresent();
    } catch (IOException e) {
      return true; // A file that is there but unreadable is for the engine to report.
    }
  }

  private Path startOf(Path file) {
    if (file.startsWith(arguments.directory())) {
      return arguments.directory();
    }
    Path top = gitTop();
    return file.startsWith(top) ? top : Objects.requireNonNull(file.getParent());
  }

  private Path gitTop() {
    return Folders.cloneAround(arguments.directory()).orElse(arguments.directory());
  }
}
