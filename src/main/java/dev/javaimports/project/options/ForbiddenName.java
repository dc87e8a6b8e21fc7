package dev.javaimports.project.options;

import dev.javaimports.project.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One entry of the option {@code forbid}: {@code PATTERN} or {@code PATTERN=REASON}.
 *
 * @param reason empty if there is none
 */
public record ForbiddenName(String pattern, String reason) {
  private static final String ENTRY = "([\\p{L}\\p{N}_$.*]+)\\s*(?:[=:]\\s*(.*))?";
  private static final String ONE_WORD = "[a-z][a-z0-9_]*\\s*(=.*)?";
  private static final String DOTTED_OR_STARRED =
      "[\\p{L}\\p{N}_$]*(\\*|\\.[\\p{L}_$*])[\\p{L}\\p{N}_$.*]*(?<!\\.)\\s*([=:].*)?";

  /** A file that the value names is sought from the {@code bases}. */
  public static List<ForbiddenName> parse(String value, List<Path> bases) {
    List<ForbiddenName> all = new ArrayList<>();
    for (OptionFiles.Entry entry : OptionFiles.entriesOf("forbid", value, bases)) {
      Matcher parts = Pattern.compile(ENTRY).matcher(entry.text());
      if (!parts.matches()) {
        throw entry.invalid(
            "this is no name pattern. Write one such as java.util.Vector or *.internal.*, and any reason after an equals sign.");
      }
      all.add(new ForbiddenName(parts.group(1), Objects.requireNonNullElse(parts.group(2), "")));
    }
    return all;
  }

  /**
   * A reason may hold commas, so it runs on until an item is a dotted name, a pattern or one word
   * in lower case. A word of prose that is taken for a package forbids nothing, while the opposite
   * would lose a rule.
   */
  static boolean continuesReason(String previous, String item) {
    Matcher before = Pattern.compile(ENTRY).matcher(previous);
    return !item.isEmpty()
        && before.matches()
        && before.group(2) != null
        && !item.matches(ONE_WORD)
        && !item.matches(DOTTED_OR_STARRED);
  }

  /** Whether {@code deny} or {@code forbid} keeps a name from being imported. */
  public static boolean isBarred(String name, Options options) {
    return options.deny().matches(name) || options.forbid().matches(name);
  }
}
