package dev.javaimports.cli;

import dev.javaimports.cli.arguments.Arguments;
import dev.javaimports.cli.arguments.ExpandedWildcards;
import dev.javaimports.cli.arguments.Help;
import dev.javaimports.cli.arguments.Request;
import dev.javaimports.git.GitException;
import dev.javaimports.options.Option;
import dev.javaimports.support.UsageException;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The entry point of the command line. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    String stage = System.getProperty("javaimports.rehearsal");
    if (stage != null) {
      Rehearsal.perform(Path.of(stage));
      return;
    }
    new ParserWarmUp().start();
    Streams streams =
        new Streams(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
    // A stray line from a library must not end up in an editor's buffer.
    System.setOut(System.err);
    // "bazel run" starts a tool in a folder of its own, and names the user's here.
    String directory = Objects.requireNonNullElse(System.getenv("BUILD_WORKING_DIRECTORY"), "");
    List<String> typed =
        File.separatorChar == '/'
            ? List.of(words)
            : ExpandedWildcards.undo(List.of(words), System.getProperty("sun.java.command", ""));
    int status = run(typed, directory, streams);
    String cache = System.getProperty("javaimports.archiveIn");
    if (cache != null) {
      ArchiveMaker.start(System.getProperty("javaimports.launcher"), cache);
    }
    System.exit(status);
  }

  /** Runs a command as if started in {@code directory}, and returns its exit code. */
  static int run(List<String> words, String directory, Streams streams) {
    try {
      Path start = Path.of(directory).toAbsolutePath().normalize();
      return dispatch(new Request(new Arguments(words, start)), streams);
    } catch (UsageException | GitException e) {
      streams.say("javaimports: " + e.getMessage());
      return ExitCode.USAGE;
    } catch (UncheckedIOException e) {
      streams.say("javaimports: " + e.getMessage() + " (" + e.getCause() + ").");
    } catch (InvalidPathException e) {
      streams.say("javaimports: " + e.getMessage() + ". Set LC_ALL=C.UTF-8 for such names.");
    } catch (OutOfMemoryError e) {
      streams.say("javaimports: out of memory. Allow more, as with JAVAIMPORTS_OPTS=-Xmx2g.");
    }
    return ExitCode.FAILURE;
  }

  private static int dispatch(Request request, Streams streams) {
    if (request.has(Option.HELP)) {
      streams.writeLine(Help.text());
    } else if (request.has(Option.VERSION)) {
      streams.writeLine("javaimports: Version " + Help.version());
    } else if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new UsageException(
          ("The Java in " + System.getProperty("java.home") + " lacks the module jdk.compiler.")
              + " Use a full JDK, 17 or later.");
    } else if (request.has(Option.INSTALL_HOOK) || request.has(Option.UNINSTALL_HOOK)) {
      HookCommand.run(request, streams);
    } else if (request.has(Option.FETCH_DEPENDENCIES)) {
      return FetchCommand.run(request, streams);
    } else {
      return new ImportsCommand(request, streams).execute();
    }
    return ExitCode.SUCCESS;
  }
}
