package dev.javaimports.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs git at the top of one work tree. */
record Git(Path top, Map<String, String> environment) {
  /** Git sets these for a hook. They describe one repository and would mislead git in another. */
  private static final List<String> LOCATION_VARIABLES =
      List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE", "GIT_PREFIX");

  /** These would change what the pathspecs in this package mean. */
  private static final List<String> PATHSPEC_VARIABLES =
      List.of(
          "GIT_LITERAL_PATHSPECS",
          "GIT_GLOB_PATHSPECS",
          "GIT_NOGLOB_PATHSPECS",
          "GIT_ICASE_PATHSPECS");

  /** Git for the repository whose {@code .git} is in {@code top}, and for no other. */
  static Git at(Path top, Map<String, String> inherited) {
    Map<String, String> environment = new HashMap<>(inherited);
    LOCATION_VARIABLES.forEach(environment::remove);
    PATHSPEC_VARIABLES.forEach(environment::remove);
    Path parent = top.getParent();
    if (parent != null) {
      environment.put("GIT_CEILING_DIRECTORIES", parent.toString());
    }
    return new Git(top, environment);
  }

  Git with(String variable, Object value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(variable, value.toString());
    return new Git(top, more);
  }

  /** Git that fetches nothing that a partial clone lacks, and starts no monitor of the files. */
  Git withoutSideEffects() {
    String given = environment.getOrDefault("GIT_CONFIG_PARAMETERS", "");
    return with("GIT_NO_LAZY_FETCH", "1")
        // An old git ignores that variable, so all protocols are forbidden too.
        .with("GIT_ALLOW_PROTOCOL", "none")
        .with("GIT_CONFIG_PARAMETERS", (given + " 'core.fsmonitor='").strip());
  }

  /** Git for a submodule or another repository inside this one, if it is checked out. */
  Optional<Git> nested(String name) {
    Path folder = GitPaths.resolve(top, name);
    return Files.exists(folder.resolve(".git"))
        ? Optional.of(at(folder, environment))
        : Optional.empty();
  }

  /** The output of a command that must succeed. */
  String run(String... arguments) {
    return execute(false, arguments).orElseThrow();
  }

  /** The one-line output of a command that must succeed. */
  String line(String... arguments) {
    return withoutLineEnd(run(arguments));
  }

  /** The one-line output of a command whose status 1 means "there is none". */
  Optional<String> ask(String... arguments) {
    return execute(true, arguments).map(Git::withoutLineEnd);
  }

  /** The id of the commit that a revision names, if this repository has it. */
  Optional<String> commitId(String revision) {
    if (revision.startsWith("-")) {
      return Optional.empty();
    }
    // This takes two steps, because git would read "^{commit}" after a search such as ":/message"
    // as part of the search.
    return ask("rev-parse", "--verify", "--quiet", revision)
        .filter(GitOutput::isObjectId)
        .flatMap(id -> ask("rev-parse", "--verify", "--quiet", id + "^{commit}"));
  }

  /** The id of the commit that a revision names, or that of the empty tree if there is none. */
  String commitOrEmptyTree(String revision) {
    return commitId(revision).orElseGet(this::emptyTree);
  }

  /** The id of the empty tree, which depends on the repository's hash function. */
  String emptyTree() {
    return line("hash-object", "-t", "tree", "--stdin");
  }

  /** The ignored files at or below a name and, with a final slash, the wholly ignored folders. */
  List<String> ignored(String name) {
    String pathspec = ":(literal)" + GitPaths.text(name);
    return GitOutput.names(
        run("ls-files", "-z", "-oi", "--exclude-standard", "--directory", pathspec));
  }

  /** A path that {@code git rev-parse} knows. */
  Path path(String... question) {
    List<String> arguments = new ArrayList<>(List.of("rev-parse"));
    arguments.addAll(List.of(question));
    return GitPaths.resolve(top, line(arguments.toArray(String[]::new)));
  }

  ProcessBuilder command(String... arguments) {
    List<String> command = new ArrayList<>(List.of("git"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(top.toFile());
    // Only what differs is set, because Java may garble a value that the locale cannot spell.
    Map<String, String> actual = builder.environment();
    actual.keySet().removeIf(name -> !environment.containsKey(name));
    environment.forEach(
        (name, value) -> {
          if (!value.equals(actual.get(name))) {
            actual.put(name, value);
          }
        });
    return builder;
  }

  /** The output, with one character for each byte. */
  private Optional<String> execute(boolean mayFindNone, String... arguments) {
    try {
      Process process = command(arguments).start();
      try (InputStream out = process.getInputStream();
          InputStream err = process.getErrorStream()) {
        process.getOutputStream().close();
        // Git blocks once this pipe is full.
        FutureTask<byte[]> errors = new FutureTask<>(err::readAllBytes);
        new Thread(errors, "git errors").start();
        String output = new String(out.readAllBytes(), ISO_8859_1);
        int status = process.waitFor();
        String complaint = new String(errors.get(), UTF_8);
        if (status != 0 && !(status == 1 && mayFindNone)) {
          throw failure(complaint, arguments);
        }
        return status == 0 ? Optional.of(output) : Optional.empty();
      } finally {
        process.destroy();
      }
    } catch (IOException | ExecutionException e) {
      throw new GitException(
          "Cannot run git in " + top + " (" + e.getMessage() + "). Install git and put it on PATH.",
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new GitException("Interrupted while git was running in " + top + ". Run again.", e);
    }
  }

  private GitException failure(String complaint, String... arguments) {
    return new GitException(
        ("git " + String.join(" ", arguments) + " failed in " + top)
            + (" (" + complaint.strip().replaceAll("\\s+", " ") + ").")
            + " Correct what git reports and run again.");
  }

  private static String withoutLineEnd(String output) {
    return output.endsWith("\n") ? output.substring(0, output.length() - 1) : output;
  }
}
