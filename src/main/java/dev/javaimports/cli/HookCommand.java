package dev.javaimports.cli;

import dev.javaimports.cli.arguments.Arguments;
import dev.javaimports.cli.arguments.OwnCommand;
import dev.javaimports.cli.arguments.Request;
import dev.javaimports.git.GitRepository;
import dev.javaimports.git.PreCommitHook;
import dev.javaimports.options.Option;
import dev.javaimports.support.UsageException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** {@code --install-hook} and {@code --uninstall-hook}. */
final class HookCommand {
  /** The hook has its own choice of files, and must block or be silent. */
  private static final List<Option<?>> NOT_FOR_A_HOOK =
      List.of(
          Option.REPLACE,
          Option.COMMIT,
          Option.SINCE,
          Option.FILES_FROM,
          Option.ASSUME_FILENAME,
          Option.WARN_ONLY);

  private HookCommand() {}

  static void run(Request request, Streams streams) {
    Arguments arguments = request.arguments();
    GitRepository repository = GitRepository.require(arguments.directory());
    if (request.has(Option.UNINSTALL_HOOK)) {
      streams.say("The check is no longer in " + PreCommitHook.uninstall(repository));
      return;
    }
    for (Option<?> flag : NOT_FOR_A_HOOK) {
      if (request.has(flag)) {
        String instead =
            flag.equals(Option.WARN_ONLY) ? "Use --fail-on-violation=false." : "Leave it out.";
        throw new UsageException(flag + " cannot go with --install-hook. " + instead);
      }
    }
    List<String> command = new ArrayList<>(OwnCommand.program());
    command.addAll(List.of("--check", "--staged"));
    for (Map.Entry<Option<?>, String> flag : arguments.flags().entrySet()) {
      if (!List.of(Option.INSTALL_HOOK, Option.CHECK, Option.STAGED).contains(flag.getKey())) {
        command.add(OwnCommand.word(flag.getKey(), flag.getValue()));
      }
    }
    command.add("--");
    command.addAll(arguments.operands().isEmpty() ? List.of(".") : arguments.operands());
    Path hook = PreCommitHook.install(repository, arguments.directory(), command);
    streams.say("Installed the check in " + hook);
  }
}
