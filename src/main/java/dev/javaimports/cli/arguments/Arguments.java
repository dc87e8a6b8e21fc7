package dev.javaimports.cli.arguments;

import dev.javaimports.options.Layer;
import dev.javaimports.options.Option;
import dev.javaimports.options.Written;
import dev.javaimports.support.UsageException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The words of a command line, sorted into flags and operands. */
public final class Arguments {
  /** This limit is reached only by a file that includes itself. */
  private static final int MOST_ARGUMENT_FILES = 1000;

  private final Path directory;
  private final Map<Option<?>, String> flags = new LinkedHashMap<>();
  private final List<String> operands = new ArrayList<>();
  private boolean hasList;

  /** Relative paths start at {@code directory}. */
  public Arguments(List<String> words, Path directory) {
    this.directory = directory;
    Deque<String> rest = new ArrayDeque<>(words);
    int argumentFiles = 0;
    String argumentFile = "";
    for (int typed = words.size(); !rest.isEmpty(); typed = Math.min(typed, rest.size())) {
      boolean isTyped = rest.size() == typed;
      String word = rest.remove();
      if (word.equals("--")) {
        hasList = true;
        operands.addAll(rest);
        rest.clear();
      } else if (word.startsWith("@") && word.length() > 1) {
        if (++argumentFiles > MOST_ARGUMENT_FILES) {
          throw new UsageException(word + " includes itself. Remove that line.");
        }
        hasList = true;
        typed = Math.min(typed, rest.size());
        argumentFile = isTyped ? word : argumentFile;
        List<String> included = ArgumentFile.read(resolve(word.substring(1)), directory);
        for (int i = included.size() - 1; i >= 0; i--) {
          rest.push(included.get(i));
        }
      } else if (word.startsWith("-") && word.length() > 1) {
        Option<?> flag = readFlag(word, rest);
        if (!isTyped
            && !"false".equals(flags.get(flag))
            && List.of(Option.BUILD_TOOL, Option.FETCH_DEPENDENCIES).contains(flag)) {
          throw new UsageException(
              (argumentFile + " has " + flag + ", but no file can allow a build's scripts to run.")
                  + " Give that flag on the command line.");
        }
      } else if (word.isEmpty()) {
        hasList = true; // A shell makes this of "$files" when there are no files.
      } else {
        operands.add(word);
      }
    }
  }

  private Option<?> readFlag(String word, Deque<String> rest) {
    int equals = word.indexOf('=');
    String written = equals < 0 ? word : word.substring(0, equals);
    String spelling = written.substring(written.startsWith("--") ? 2 : 1);
    String value = equals < 0 ? null : word.substring(equals + 1);
    boolean negated = spelling.startsWith("no-") && value == null;
    Option<?> flag = flagOf(negated ? spelling.substring(3) : spelling);
    if (flag == null || (negated && !flag.isSwitch())) {
      throw new UsageException("Unknown flag " + written + ". See --help for the flags.");
    } else if (value == null && flag.isSwitch()) {
      boolean isSpelt = !negated && ("true".equals(rest.peek()) || "false".equals(rest.peek()));
      value = isSpelt ? rest.remove() : String.valueOf(!negated);
    } else if (value == null) {
      if (rest.isEmpty() || rest.element().startsWith("--")) {
        throw new UsageException(flag + " needs a value. See --help.");
      }
      value = rest.remove();
    }
    String earlier = flags.get(flag);
    if (earlier != null && !flag.type.separator().isEmpty()) {
      value = earlier + flag.type.separator() + value;
    } else if (flag.equals(Option.DEFAULT_FORMAT) && value.strip().equalsIgnoreCase("javadoc")) {
      value = "project"; // The manual gives this word for the plugin's default.
    }
    flags.put(flag, value);
    return flag;
  }

  /** Whether a word is a flag whose value is the word after it. */
  static boolean takesNextWord(String word) {
    Option<?> flag =
        word.startsWith("-") ? flagOf(word.substring(word.startsWith("--") ? 2 : 1)) : null;
    return flag != null && !flag.isSwitch();
  }

  /** Takes a spelling without its leading dashes. */
  private static @Nullable Option<?> flagOf(String spelling) {
    String wanted =
        switch (spelling) {
          case "r", "w" -> "--replace";
          case "v" -> "--verbose";
          case "h" -> "--help";
          case "cp", "classpath" -> "--class-path";
          case "sourcepath" -> "--source-path";
          default -> "--" + spelling;
        };
    for (Option<?> flag : Option.all()) {
      if (flag.isIn(Option.Place.FLAG) && flag.toString().equals(wanted)) {
        return flag;
      }
    }
    return null;
  }

  public Path directory() {
    return directory;
  }

  /** The flags with their values, in the order in which they were given. */
  public Map<Option<?>, String> flags() {
    return Collections.unmodifiableMap(flags);
  }

  Layer layer() {
    Map<String, Written> values = new HashMap<>();
    for (Map.Entry<Option<?>, String> flag : flags.entrySet()) {
      values.put(flag.getKey().name, Written.of(flag.getValue()));
    }
    return Layer.of(values, Layer.Origin.typedIn(directory));
  }

  public List<String> operands() {
    return Collections.unmodifiableList(operands);
  }

  /** Whether the operands came as a list, which may well be empty. */
  public boolean hasList() {
    return hasList || flags.containsKey(Option.FILES_FROM);
  }

  public Path resolve(String name) {
    try {
      return directory.resolve(name).normalize();
    } catch (InvalidPathException e) {
      throw new UsageException(
          ("'" + name + "' cannot name a file (" + e.getReason() + ").")
              + " If it has letters beyond ASCII, set LC_ALL=C.UTF-8.");
    }
  }
}
