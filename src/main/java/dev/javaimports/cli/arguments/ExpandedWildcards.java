package dev.javaimports.cli.arguments;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes back what {@code java.exe} does to a flag's value. It turns {@code --excludes src\a\*} into
 * {@code --excludes src\a\A.java src\a\B.java}, where the second file would be an operand. Operands
 * stay expanded, since no shell of Windows does that.
 */
public final class ExpandedWildcards {
  /** What follows a flag, up to the end of the first word with a wildcard. The quotes are gone. */
  private static final Pattern VALUE = Pattern.compile("[^*?]*[*?]\\S*");

  private ExpandedWildcards() {}

  /**
   * The words with each pattern in the place of its matches.
   *
   * @param typed the command before the expansion, with a space between any two words
   */
  public static List<String> undo(List<String> expanded, String typed) {
    List<String> words = new ArrayList<>(expanded);
    int position = 0;
    for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
      int flag =
          Arguments.takesNextWord(words.get(i))
              ? typed.indexOf(" " + words.get(i) + " ", position)
              : -1;
      if (flag >= 0) {
        position = flag + words.get(i).length() + 1;
        Matcher value = VALUE.matcher(typed).region(position + 1, typed.length());
        List<String> matches = value.lookingAt() ? matchesOf(value.group()) : List.of();
        List<String> following =
            words.subList(i + 1, Math.min(words.size(), i + 1 + matches.size()));
        if (!matches.isEmpty() && following.equals(matches)) {
          following.clear();
          following.add(value.group());
        }
      }
    }
    return words;
  }

  /** As Java's launcher lists them. */
  private static List<String> matchesOf(String pattern) {
    File file = new File(pattern);
    List<String> matches = new ArrayList<>();
    try (DirectoryStream<Path> listing =
        Files.newDirectoryStream(
            Path.of(Objects.requireNonNullElse(file.getParent(), ".")), file.getName())) {
      listing.forEach(match -> matches.add(match.normalize().toString()));
    } catch (IOException | IllegalArgumentException e) {
      return List.of(); // The launcher leaves such a word as it is.
    }
    return matches;
  }
}
