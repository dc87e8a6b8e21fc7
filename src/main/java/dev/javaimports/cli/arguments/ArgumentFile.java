package dev.javaimports.cli.arguments;

import dev.javaimports.support.UsageException;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads an {@code @argfile}. White space separates words, quotes keep them together, and {@code #}
 * starts a comment. A line that is the name of a file needs no quotes, so the output of {@code
 * find} is such a file.
 */
final class ArgumentFile {
  /**
   * A part of a word that stands for other text: an escape, or text in double or single quotes. A
   * backslash escapes only a few characters, so that a Windows path needs no escapes.
   */
  private static final Pattern QUOTED =
      Pattern.compile("\\\\([\"' ])|\"((?:\\\\[\"\\\\]|[^\"])*+)\"|'([^']*)'");

  /** A comment, a word, or a quote that is not closed. */
  private static final Pattern TOKEN =
      Pattern.compile("(?s)#.*|(?:" + QUOTED + "|[^\\p{javaWhitespace}\"'])++|[\"']");

  private ArgumentFile() {}

  static List<String> read(Path file, Path directory) {
    List<String> words = new ArrayList<>();
    int number = 0;
    for (String written : FileList.read(file).lines().toList()) {
      number++;
      String line = written.strip();
      boolean isName =
          !line.isEmpty()
              && (new File(directory.toFile(), line).exists()
                  || (new File(line).isAbsolute() && new File(line).exists()));
      for (String word : isName ? List.of(line) : split(line, file + ":" + number)) {
        words.add(FileList.requireDecoded(word, file.toString(), number));
      }
    }
    return words;
  }

  private static List<String> split(String line, String place) {
    List<String> words = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(line); token.find(); ) {
      String word = token.group();
      if (word.equals("\"") || word.equals("'")) {
        throw new UsageException(place + ": a quote is not closed. Add the closing " + word + ".");
      } else if (!word.startsWith("#")) {
        words.add(QUOTED.matcher(word).replaceAll(it -> Matcher.quoteReplacement(textOf(it))));
      }
    }
    return words;
  }

  private static String textOf(MatchResult quoted) {
    String inDoubleQuotes = quoted.group(2);
    return inDoubleQuotes != null
        ? inDoubleQuotes.replaceAll("\\\\([\"\\\\])", "$1")
        : Objects.requireNonNullElse(quoted.group(1), quoted.group(3));
  }
}
