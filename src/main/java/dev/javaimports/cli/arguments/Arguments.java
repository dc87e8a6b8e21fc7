package dev.javaimports.cli.arguments;

import dev.javaimports.project.UsageException;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The words of a command line, sorted into flags and operands. */
public final class Arguments {
  /** This limit is reached only by a file that includes itself. */
  private static final int MOST_ARGUMENT_FILES = 1000;

  private final Path directory;
  private final Map<Flag, String> flags = new LinkedHashMap<>();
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
        Flag flag = readFlag(word, rest);
        if (!isTyped && has(flag) && (flag == Flag.BUILD_TOOL || flag == Flag.FETCH_DEPENDENCIES)) {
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

  private Flag readFlag(String word, Deque<String> rest) {
    int equals = word.indexOf('=');
    String written = equals < 0 ? word : word.substring(0, equals);
    String spelling = written.substring(written.startsWith("--") ? 2 : 1);
    String value = equals < 0 ? null : word.substring(equals + 1);
    boolean negated = spelling.startsWith("no-") && value == null;
    Flag flag = Flag.of(negated ? spelling.substring(3) : spelling);
    if (flag == null || (negated && flag.value != Flag.Value.BOOLEAN)) {
      throw new UsageException("Unknown flag " + written + ". See --help for the flags.");
    }
    if (flag.value == Flag.Value.BOOLEAN) {
      flags.put(flag, negated ? "false" : truth(flag, value, rest));
      return flag;
    }
    if (value == null) {
      if (rest.isEmpty() || rest.element().startsWith("--")) {
        throw new UsageException(flag + " needs a value. See --help.");
      }
      value = rest.remove();
    }
    String earlier = flags.get(flag);
    if (earlier != null && flag.value == Flag.Value.LIST) {
      value = earlier + "," + value;
    } else if (earlier != null && flag.value == Flag.Value.PATH_LIST) {
      value = earlier + File.pathSeparator + value;
    } else if (flag == Flag.DEFAULT_FORMAT && value.strip().equalsIgnoreCase("javadoc")) {
      value = "project"; // The manual gives this word for the plugin's default.
    }
    flags.put(flag, value);
    return flag;
  }

  private static String truth(Flag flag, @Nullable String value, Deque<String> rest) {
    if (value == null) {
      return "true".equals(rest.peek()) || "false".equals(rest.peek()) ? rest.remove() : "true";
    }
    String truth = value.toLowerCase(Locale.ROOT);
    if (!truth.equals("true") && !truth.equals("false")) {
      throw invalid(flag, value, "true, false");
    }
    return truth;
  }

  static UsageException invalid(Flag flag, String value, String allowed) {
    return new UsageException(
        "Invalid value '" + value + "' for " + flag + ". Allowed values: " + allowed);
  }

  public Path directory() {
    return directory;
  }

  /** The flags with their values, in the order in which they were given. */
  public Map<Flag, String> flags() {
    return Collections.unmodifiableMap(flags);
  }

  public List<String> operands() {
    return Collections.unmodifiableList(operands);
  }

  /** Whether the operands came as a list, which may well be empty. */
  public boolean hasList() {
    return hasList || has(Flag.FILES_FROM);
  }

  /** Whether a switch is on, or another flag is given. */
  public boolean has(Flag flag) {
    String value = flags.get(flag);
    return value != null && (flag.value != Flag.Value.BOOLEAN || value.equals("true"));
  }

  /** Whether a switch has been turned off in so many words. */
  public boolean isOff(Flag flag) {
    return "false".equals(flags.get(flag));
  }

  public @Nullable String text(Flag flag) {
    return flags.get(flag);
  }

  public @Nullable Path path(Flag flag) {
    String value = flags.get(flag);
    return value == null || value.isEmpty() ? null : resolve(value);
  }

  /** The entries of a {@link Flag.Value#PATH_LIST}, as written. */
  public List<String> entries(Flag flag) {
    List<String> entries = new ArrayList<>();
    for (String entry : flags.getOrDefault(flag, "").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty()) {
        entries.add(entry);
      }
    }
    return entries;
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
