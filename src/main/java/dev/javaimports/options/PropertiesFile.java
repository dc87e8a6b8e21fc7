package dev.javaimports.options;

import dev.javaimports.files.FileStore;
import dev.javaimports.files.UserText;
import dev.javaimports.support.UsageException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads one {@code .javaimports.properties}. It is not left to {@link java.util.Properties}, which
 * drops the backslashes of a path, knows no line numbers and lets a repeated key win in silence.
 */
final class PropertiesFile {
  static final String NAME = ".javaimports.properties";

  private static final List<String> KEYS =
      Option.in(Option.Place.FILE).stream().map(option -> option.name).toList();

  private PropertiesFile() {}

  /**
   * The options of the file in a folder.
   *
   * @throws UsageException if a key or a value is wrong
   */
  static Layer read(Path folder, List<String> lines, FileStore store) {
    Layer all = Layer.EMPTY;
    Map<String, Integer> lineOfKey = new HashMap<>();
    for (int next = 0; next < lines.size(); ) {
      int number = next + 1;
      String line = lines.get(next++);
      if (line.isEmpty() || isComment(line)) {
        continue;
      }
      // A backslash that ends a folder's name continues nothing.
      while (line.matches(".*[\\s,=]\\\\")) {
        int first = next;
        while (next < lines.size() && isComment(lines.get(next))) {
          next++;
        }
        // If a key follows the comment, it is the last item that has been commented out.
        boolean hasEnded = next == lines.size() || (next > first && startsEntry(lines.get(next)));
        line = line.substring(0, line.length() - 1) + (hasEnded ? "" : lines.get(next++));
      }
      String place = folder.resolve(NAME) + ":" + number + ": ";
      String[] parts = line.replaceFirst("\\s#(\\s.*)?$", "").split("\\s*[=:]\\s*|\\s+", 2);
      Optional<String> fault = faultOf(parts, lineOfKey.put(parts[0], number));
      if (fault.isPresent()) {
        throw new UsageException(place + fault.get());
      }
      String value = parts[1].strip().replaceFirst("^\"([^\"]*)\"$|^'([^']*)'$", "$1$2");
      Layer one =
          Layer.of(
              Map.of(parts[0], Written.of(unescape(value))),
              new Layer.Origin(place, List.of(folder), folder, true, store));
      // A wrong value is an error even if it is overruled.
      one.settings.keySet().forEach(one::find);
      all = one.over(all);
    }
    return all;
  }

  private static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("!");
  }

  private static boolean startsEntry(String line) {
    return KEYS.contains(line.split("[\\s=:]", 2)[0]);
  }

  private static Optional<String> faultOf(String[] keyAndValue, @Nullable Integer earlier) {
    String key = keyAndValue[0];
    if (UserText.isGarbled(String.join("", keyAndValue))) {
      return Optional.of("this line is not valid UTF-8. Save the file as UTF-8.");
    } else if (key.equals(Option.STAGED.name)) {
      return Optional.of(
          "staged says which version of this file to read, so it cannot stand here. Give it as a flag or a property.");
    } else if (!KEYS.contains(key)) {
      String nearest = Spelling.nearest(key.replaceFirst("^-*D?javaimports\\.", ""), KEYS);
      return Optional.of("unknown option '" + key + "'. Did you mean " + nearest + "?");
    } else if (keyAndValue.length == 1) {
      return Optional.of(key + " has no value. Write " + key + "=VALUE.");
    }
    return Optional.ofNullable(earlier)
        .map(
            line ->
                key
                    + " is already set in line "
                    + line
                    + ". Keep one, and separate the items of a list by commas.");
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
}
