package dev.javaimports.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.files.FileStore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A folder in which a test runs real commands, out of reach of the user's git configuration. */
public record Checkout(Path folder, Map<String, String> environment) {

  /** How a command ended. Standard output and standard error are mixed, as on a terminal. */
  public record Outcome(int status, String output) {
    public String expect(int wanted) {
      assertThat(status).as("exit status, after this output:%n%s", output).isEqualTo(wanted);
      return output;
    }
  }

  /** A temporary folder that is not a repository, and in which git looks no further up. */
  public static Checkout sandbox(Path temporary) {
    Path real = FileStore.withoutLinks(temporary);
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.keySet().removeIf(name -> name.startsWith("GIT_"));
    environment.put("GIT_CEILING_DIRECTORIES", real.getParent().toString());
    environment.put("GIT_CONFIG_NOSYSTEM", "1");
    environment.put("GIT_CONFIG_GLOBAL", real.resolve("gitconfig").toString());
    environment.put("XDG_CONFIG_HOME", real.resolve("config").toString());
    environment.put("LC_ALL", "C.UTF-8");
    Checkout sandbox = new Checkout(real, environment);
    sandbox.write(
        "gitconfig",
        """
        [user]
        name = Test
        email = test@example.invalid
        [init]
        defaultBranch = main
        [protocol "file"]
        allow = always
        [gc]
        auto = 0
        [maintenance]
        auto = false
        """);
    return sandbox;
  }

  /** Creates a repository without commits in a subfolder. */
  public Checkout init(String name, String... options) {
    List<String> arguments = new ArrayList<>(List.of("init", "--quiet"));
    arguments.addAll(List.of(options));
    arguments.add(name);
    git(arguments.toArray(String[]::new));
    return in(name);
  }

  /** Clones the last commit of the current branch into a sibling folder. */
  public Checkout shallowClone(String name) {
    git("clone", "--quiet", "--depth=1", folder.toUri().toString(), "../" + name);
    return in("../" + name);
  }

  public Checkout in(String name) {
    return new Checkout(path(name), environment);
  }

  public Checkout with(String variable, String value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(variable, value);
    return new Checkout(folder, more);
  }

  /** Works for any name in any locale. */
  public Path path(String name) {
    return GitPaths.resolve(folder, new String(name.getBytes(UTF_8), ISO_8859_1));
  }

  public Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  public Path write(String name, byte[] content) {
    return unchecked(() -> Files.write(withParents(name), content));
  }

  public Path script(String name, String text) {
    Path file = write(name, text);
    return unchecked(
        () -> Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x")));
  }

  public Path link(String name, String target) {
    return unchecked(() -> Files.createSymbolicLink(withParents(name), Path.of(target)));
  }

  public byte[] bytes(String name) {
    return unchecked(() -> Files.readAllBytes(path(name)));
  }

  public String read(String name) {
    return new String(bytes(name), UTF_8);
  }

  /** Commits everything, without hooks, and returns the commit's id. */
  public String commit() {
    git("add", "--all");
    git("commit", "--quiet", "--no-verify", "--allow-empty", "--message=Change");
    return git("rev-parse", "HEAD");
  }

  /** Runs a git command that must succeed. */
  public String git(String... arguments) {
    List<String> command = new ArrayList<>(List.of("git"));
    command.addAll(List.of(arguments));
    return run(command).expect(0).strip();
  }

  /** The script goes through a file, so that it reaches the shell as UTF-8 in any locale. */
  public Outcome sh(String script) {
    return unchecked(
        () -> {
          Path file = Files.writeString(Files.createTempFile("script", ".sh"), script);
          try {
            return run(List.of("sh", file.toString()));
          } finally {
            Files.delete(file);
          }
        });
  }

  public Outcome run(List<String> command) {
    return unchecked(
        () -> {
          Path log = Files.createTempFile("output", ".txt");
          ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
          builder.environment().clear();
          builder.environment().putAll(environment);
          Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
          try {
            process.getOutputStream().close();
            int status = process.onExit().orTimeout(10, TimeUnit.MINUTES).join().exitValue();
            return new Outcome(status, new String(Files.readAllBytes(log), UTF_8));
          } finally {
            process.destroy();
            Files.delete(log);
          }
        });
  }

  GitRepository repository() {
    return GitRepository.find(folder, environment).orElseThrow();
  }

  private Path withParents(String name) throws IOException {
    if (!Files.isDirectory(path(name).getParent())) {
      Files.createDirectories(path(name).getParent());
    }
    return path(name);
  }

  private interface Action<T> {
    T run() throws IOException;
  }

  private static <T> T unchecked(Action<T> action) {
    try {
      return action.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
