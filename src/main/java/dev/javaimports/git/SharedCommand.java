package dev.javaimports.git;

import dev.javaimports.files.FileStore;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The command of a hook that lies in the work tree, where it may be committed and then runs on
 * other machines. What only this machine has is kept in the clone's own git configuration.
 */
final class SharedCommand {
  static final String SECTION = "javaimports-hook";

  private SharedCommand() {}

  /** Whether a command names a file by its absolute path. */
  static boolean isOfThisMachine(List<String> command) {
    return command.stream().anyMatch(word -> absolutePathIn(word) != null);
  }

  static void forgetAll(Git git) {
    if (git.ask("config", "--local", "--get-regexp", "^" + SECTION + "\\.").isPresent()) {
      git.run("config", "--local", "--remove-section", SECTION);
    }
  }

  /**
   * The command for any machine: paths in the work tree are relative, the program is on the PATH,
   * and other paths are left out.
   */
  static List<String> portable(List<String> command, Path top, Path workingDirectory) {
    Path start = FileStore.withoutLinks(workingDirectory);
    // Without the launcher, the command line is started as java -cp JAR MAIN.
    int programWords = command.size() > 3 && command.get(1).equals("-cp") ? 4 : 1;
    List<String> words = new ArrayList<>();
    for (String word : command.subList(programWords - 1, command.size())) {
      String path = absolutePathIn(word);
      Path real = path == null ? null : FileStore.withoutLinks(Path.of(path));
      if (path == null || real == null) {
        words.add(words.isEmpty() && programWords > 1 ? "javaimports" : word);
      } else if (real.startsWith(top)) {
        words.add(
            word.replace(
                path, "./" + start.relativize(real).toString().replace(File.separatorChar, '/')));
      } else if (words.isEmpty()) {
        words.add("javaimports");
      } else if (path.equals(word) && words.get(words.size() - 1).matches("-[a-z]")) {
        words.remove(words.size() - 1);
      }
    }
    return words;
  }

  /** The path that a word is, or that it gives as a flag's value. */
  private static @Nullable String absolutePathIn(String word) {
    String value = word.startsWith("-") ? word.substring(word.indexOf('=') + 1) : word;
    return new File(value).isAbsolute() ? value : null;
  }
}
