package dev.javaimports.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.javaimports.files.Fingerprint;
import dev.javaimports.support.ShellWords;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The text of a pre-commit hook, with one character for each byte. Each project's check is a marked
 * block after the first line, so that the rest of the script runs as it always did.
 */
final class HookScript {
  /** The script that gets the block if there is no hook, or none in which a block can be put. */
  static final String EMPTY = "#!/bin/sh\n# Written by javaimports.\n";

  static final String BEGIN = "# javaimports begin ";

  private static final Pattern SHELL =
      Pattern.compile("#![^\n]*[/ ](?:sh|bash|dash|ash|ksh|zsh)(?: [^\r\n]*)?\n");
  private static final String END = "# javaimports end ";

  /** A fix changes only the work tree, so the user has to stage it before the next commit. */
  private static final String REFUSAL =
      "javaimports refused the commit. Stage the fixed files with git add, then commit again.";

  private HookScript() {}

  static boolean isShellScript(String script) {
    return SHELL.matcher(script).lookingAt();
  }

  /** A script that hands over to the hook that it replaces. */
  static String callingHookIn(String folder) {
    String kept = "\"$(dirname \"$0\")\"/../" + ShellWords.quote(folder) + "/pre-commit";
    return EMPTY + bytes("[ ! -x " + kept + " ] || exec " + kept + " \"$@\"\n");
  }

  /**
   * Adds a project's block, or replaces it.
   *
   * @param repository the only git folder in which the block acts, or empty for any
   * @param folder where the command runs, relative to the top of the work tree
   * @param isShared whether other machines may run the script, and this clone has a command of its
   *     own in {@link #settingOf}
   */
  static String withBlock(
      String script, String repository, String folder, List<String> command, boolean isShared) {
    String key = key(repository) + "-" + key(folder);
    String block =
        bytes(BEGIN + key + "\n" + body(repository, folder, command, isShared) + END + key + "\n");
    Matcher old = blocks(Pattern.quote(key)).matcher(script);
    boolean replaces = old.find();
    int start = replaces ? old.start() : script.indexOf('\n') + 1;
    return script.substring(0, start) + block + script.substring(replaces ? old.end() : start);
  }

  /** Removes the blocks of all of a repository's projects. */
  static String withoutBlocks(String script, String repository) {
    return blocks(key(repository) + "-[0-9a-f]+").matcher(script).replaceAll("");
  }

  /** The key of the git setting that holds this clone's command for a project. */
  static String settingOf(String folder) {
    return SharedCommand.SECTION + ".project-" + key(folder);
  }

  static String line(List<String> command) {
    return command.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
  }

  private static String body(
      String repository, String folder, List<String> command, boolean isShared) {
    StringBuilder body = new StringBuilder("(\n");
    if (!repository.isEmpty()) {
      body.append("  # Other repositories share this hook.\n");
      body.append("  [ \"$(CDPATH='' cd \"$(git rev-parse --git-common-dir)\" && pwd -P)\" = ");
      body.append("\"$(cd " + ShellWords.quote(repository) + " 2>/dev/null && pwd -P)\" ]");
      body.append(" || exit 0\n");
    }
    if (!folder.isEmpty()) {
      String quoted = ShellWords.quote("./" + folder);
      body.append("  # Another branch may lack the project.\n");
      body.append("  [ -d " + quoted + " ] || exit 0\n");
      body.append("  # These are relative to the top of the work tree.\n");
      body.append("  [ -z \"${GIT_DIR-}\" ] || GIT_DIR=$(git rev-parse --absolute-git-dir)\n");
      body.append("  [ -z \"${GIT_WORK_TREE-}\" ] || GIT_WORK_TREE=$(pwd)\n");
      body.append("  cd " + quoted + " || exit\n");
    }
    if (isShared) {
      String absent =
          command.get(0) + " is not installed, so this commit's imports are not checked.";
      body.append("  # The clone in which this was installed knows where its own files are.\n");
      body.append(
          "  own=$(git config --local --get " + settingOf(folder) + ") && eval \"exec $own\"\n");
      body.append("  command -v " + ShellWords.quote(command.get(0)) + " >/dev/null || {\n");
      body.append("    echo " + ShellWords.quote(absent) + " >&2\n    exit 0\n  }\n");
    }
    body.append("  exec " + line(command) + "\n) || {\n");
    body.append("  echo " + ShellWords.quote(REFUSAL) + " >&2\n  exit 1\n}\n");
    return body.toString();
  }

  private static Pattern blocks(String key) {
    return Pattern.compile(
        "^" + BEGIN + "(" + key + ")\n.*?^" + END + "\\1\n",
        Pattern.MULTILINE | Pattern.DOTALL | Pattern.UNIX_LINES);
  }

  private static String key(String text) {
    return Long.toHexString(Fingerprint.of(text.getBytes(UTF_8)));
  }

  private static String bytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }
}
