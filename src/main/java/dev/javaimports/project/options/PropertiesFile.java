package dev.javaimports.project.options;

import dev.javaimports.project.Options;
import dev.javaimports.project.UsageException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads one {@code .javaimports.properties}. It is not left to {@link java.util.Properties}, which
 * drops the backslashes of a path, knows no line numbers and lets a repeated key win in silence.
 */
public final class PropertiesFile {
  public static final String NAME = ".javaimports.properties";

  /** The options that the plugin and the command line share, by their names in a POM. */
  public static final List<String> NAMES =
      List.of(
          "addMissing",
          "removeUnused",
          "format",
          "order",
          "lineLength",
          "formatMarkdown",
          "repair",
          "addForJavadoc",
          "removeRedundant",
          "wildcards",
          "shortenQualified",
          "prefer",
          "deny",
          "forbid",
          "moves",
          "includes",
          "excludes",
          "files",
          "since",
          "encoding",
          "failOnViolation",
          "failOnUnresolved",
          "reports",
          "explain",
          "cacheDirectory",
          "skip");

  /** Only the goal {@code check} has this option. */
  public static final String SARIF_FILE = "sarifFile";

  private final Path file;
  private final Path folder;
  private final Path top;
  private final Consumer<String> warnings;
  private final Map<String, String> values = new HashMap<>();
  private final Map<String, Integer> lineOfKey = new HashMap<>();

  private PropertiesFile(Path folder, Path top, Consumer<String> warnings) {
    this.file = folder.resolve(NAME);
    this.folder = folder;
    this.top = top;
    this.warnings = warnings;
  }

  /**
   * The options of the file in a folder, with paths that hold in any other folder.
   *
   * @param top the folder outside which the file may have nothing written
   * @throws UsageException if a key or a value is wrong
   */
  static Map<String, String> read(
      Path folder, byte[] content, Path top, Consumer<String> warnings) {
    PropertiesFile reader = new PropertiesFile(folder, top, warnings);
    List<String> lines = UserText.lines(content);
    for (int next = 0; next < lines.size(); ) {
      int number = next + 1;
      String line = lines.get(next++);
      if (line.isEmpty() || line.startsWith("#") || line.startsWith("!")) {
        continue;
      }
      // A backslash that ends a folder's name continues nothing.
      while (line.matches(".*[\\s,=]\\\\")) {
        line =
            line.substring(0, line.length() - 1) + (next < lines.size() ? lines.get(next++) : "");
      }
      try {
        reader.readEntry(line.replaceFirst("\\s#(\\s.*)?$", ""), number);
      } catch (UsageException e) {
        throw new UsageException(reader.file + ":" + number + ": " + e.getMessage());
      } catch (InvalidPathException e) {
        throw new UsageException(
            reader.file + ":" + number + ": this is no path (" + e.getReason() + "). Correct it.");
      }
    }
    return reader.values;
  }

  private void readEntry(String line, int number) {
    String[] parts = line.split("\\s*[=:]\\s*|\\s+", 2);
    String key = parts[0];
    if (line.contains("\0") || line.contains("\uFFFD")) {
      throw new UsageException("this line is not valid UTF-8. Save the file as UTF-8.");
    } else if (key.equals("staged")) {
      throw new UsageException(
          "staged says which version of this file to read, so it cannot stand here. Give it as a flag or a property.");
    } else if (!NAMES.contains(key) && !key.equals(SARIF_FILE)) {
      throw new UsageException(
          "unknown option '"
              + key
              + "'. Did you mean "
              + Spelling.nearest(key.replaceFirst("^-*D?javaimports\\.", ""), NAMES)
              + "?");
    } else if (parts.length == 1) {
      throw new UsageException(key + " has no value. Write " + key + "=VALUE.");
    }
    Integer earlier = lineOfKey.put(key, number);
    if (earlier != null) {
      throw new UsageException(
          key
              + " is already set in line "
              + earlier
              + ". Keep one, and separate the items of a list by commas.");
    }
    String value = unescape(parts[1].strip());
    Options.parse(Map.of(key, value), List.of(folder));
    switch (value.isEmpty() ? "" : key) {
      case "cacheDirectory", SARIF_FILE -> putWithinRepository(key, pathOf(value), number);
      // A path may also start from this file's folder, which is all that it can see of the build.
      case "includes", "excludes", "files" ->
          values.put(
              key,
              value
                  + ","
                  + Stream.of(value.split(",", -1))
                      .filter(item -> !item.isBlank())
                      .map(item -> folder + "/" + item.strip().replace('\\', '/'))
                      .collect(Collectors.joining(",")));
      default -> values.put(key, OptionFiles.anchored(key, value, List.of(folder)));
    }
  }

  /**
   * Undoes what tools for properties files write: doubled backslashes, escaped separators and
   * Unicode escapes.
   */
  private static String unescape(String value) {
    return Pattern.compile("\\\\(?:([\\\\:= ])|u(\\p{XDigit}{4}))")
        .matcher(value)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) != null
                        ? escape.group(1)
                        : Character.toString(Integer.parseInt(escape.group(2), 16))));
  }

  private Path pathOf(String value) {
    return folder.resolve(value.replace('\\', '/')).normalize();
  }

  /** A link on the way could lead anywhere, today or once a folder has been made. */
  private void putWithinRepository(String key, Path path, int number) {
    boolean isWithin = path.startsWith(top);
    for (Path step = path; isWithin && step != null && !step.equals(top); step = step.getParent()) {
      isWithin =
          !Files.isSymbolicLink(step)
              && !String.valueOf(step.getFileName()).equalsIgnoreCase(".git");
    }
    if (isWithin) {
      values.put(key, path.toString());
    } else {
      warnings.accept(
          file
              + ":"
              + number
              + ": "
              + key
              + " is ignored, because "
              + path
              + " is outside the repository or behind a link. To use it, give it as a flag or a property.");
    }
  }
}
