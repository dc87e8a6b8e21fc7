package dev.javaimports.cli.arguments;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.javaimports.files.UserText;
import dev.javaimports.support.UsageException;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lists of names and argument files. */
public final class FileList {
  private static final String ESCAPE_LETTERS = "abtnvfr";
  private static final int FIRST_ESCAPED = 7;

  private FileList() {}

  /** The Java files in a list that is split by NUL, else by line. Messages name {@code source}. */
  public static List<String> javaFiles(String text, String source) {
    // UTF-16 without a byte-order mark would pass for a list of one-letter names, none of them
    // Java.
    if (text.contains(".\0j\0a\0v\0a")) {
      requireDecoded(text, source, 1);
    }
    boolean byNul = text.indexOf('\0') >= 0;
    List<String> names = new ArrayList<>();
    int number = 0;
    for (String entry : byNul ? List.of(text.split("\0", -1)) : text.lines().toList()) {
      number++;
      String name = byNul ? entry.stripTrailing() : unquote(entry.strip());
      if (name.endsWith(".java")) {
        names.add(requireDecoded(name, source, number));
      }
    }
    return names;
  }

  /** Git writes an unusual name as a C string, with octal escapes for its bytes. */
  private static String unquote(String line) {
    if (line.length() < 2 || !line.startsWith("\"") || !line.endsWith("\"")) {
      return line;
    }
    String quoted = new String(line.getBytes(UTF_8), ISO_8859_1);
    String bytes =
        Pattern.compile("(?s)\\\\(?:([0-3][0-7]{2})|(.))")
            .matcher(quoted.substring(1, quoted.length() - 1))
            .replaceAll(escape -> Matcher.quoteReplacement(String.valueOf(byteOf(escape))));
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  private static char byteOf(MatchResult escape) {
    if (escape.group(1) != null) {
      return (char) Integer.parseInt(escape.group(1), 8);
    }
    int letter = ESCAPE_LETTERS.indexOf(escape.group(2));
    return letter >= 0 ? (char) (FIRST_ESCAPED + letter) : escape.group(2).charAt(0);
  }

  public static String read(Path file) {
    // A bare FileInputStream seeks to read all its bytes, which fails on a pipe.
    try (InputStream in = new BufferedInputStream(new FileInputStream(file.toFile()))) {
      return UserText.decode(in.readAllBytes());
    } catch (IOException e) {
      throw new UsageException("Cannot read " + e.getMessage() + ". Check the name.");
    }
  }

  /** Refuses a name in another encoding, which would otherwise pass for a deleted file. */
  static String requireDecoded(String name, String source, int line) {
    if (UserText.isGarbled(name)) {
      throw new UsageException(
          source + ":" + line + ": this name is not valid UTF-8. Save the list as UTF-8.");
    }
    return name;
  }
}
