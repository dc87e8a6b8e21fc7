package dev.javaimports.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The patterns of {@code prefer}, {@code deny} or {@code forbid}. A pattern matches a qualified
 * name and everything inside it, and {@code *} stands for any text, dots included.
 */
public record NamePatterns(List<Pattern> patterns, List<String> reasons) {
  private static final String NAME = "[\\p{L}\\p{N}_$.*]+";
  private static final String RULE = "(" + NAME + ")\\s*(?:[=:]\\s*(.*))?";
  private static final String ONE_WORD = "[a-z][a-z0-9_]*\\s*(=.*)?";
  private static final String DOTTED_OR_STARRED =
      "[\\p{L}\\p{N}_$]*(\\*|\\.[\\p{L}_$*])[\\p{L}\\p{N}_$.*]*(?<!\\.)\\s*([=:].*)?";

  static NamePatterns parse(Setting<?> value) {
    List<Pattern> patterns = new ArrayList<>();
    for (String item : value.items()) {
      if (!item.matches(NAME)) {
        throw value.invalid(
            item, "qualified names and patterns such as java.util.Date or *.internal.*");
      }
      patterns.add(compile(item));
    }
    return new NamePatterns(patterns, Collections.nCopies(patterns.size(), ""));
  }

  /** Reads items such as {@code java.util.Vector=use ArrayList}, and files of them. */
  static NamePatterns parseRules(Setting<?> value) {
    List<String> items = new ArrayList<>();
    for (String item : value.items()) {
      int last = items.size() - 1;
      if (!value.written.isList()
          && last >= 0
          && !RuleFiles.isFile(value, item)
          && continuesReason(items.get(last), item)) {
        items.set(last, items.get(last) + ", " + item);
      } else {
        items.add(item);
      }
    }
    NamePatterns all = new NamePatterns(new ArrayList<>(), new ArrayList<>());
    for (RuleFiles.Entry entry : RuleFiles.entriesOf(value, items)) {
      Matcher parts = Pattern.compile(RULE, Pattern.DOTALL).matcher(entry.text());
      if (!parts.matches()) {
        throw entry.invalid(
            "this is no name pattern. Write one such as java.util.Vector or *.internal.*, and any reason after an equals sign.");
      }
      all.patterns.add(compile(parts.group(1)));
      all.reasons.add(Objects.requireNonNullElse(parts.group(2), "").replaceAll("\\s+", " "));
    }
    return all;
  }

  /**
   * In one text a reason may hold commas, as in {@code a.B=use C, or else D}, so it runs on until
   * an item is a dotted name, a pattern or one word in lower case. A word of prose that is taken
   * for a package forbids nothing, while the opposite would lose a rule.
   */
  private static boolean continuesReason(String previous, String item) {
    return previous.matches(RULE)
        && !previous.matches(NAME)
        && !item.matches(ONE_WORD)
        && !item.matches(DOTTED_OR_STARRED);
  }

  private static Pattern compile(String pattern) {
    String literal = pattern.replaceFirst("\\.$", "").replace(".", "\\.").replace("$", "\\$");
    return Pattern.compile(literal.replaceAll("\\*+", ".*") + "(\\..*)?");
  }

  @Override
  public String toString() {
    return patterns.toString();
  }

  public boolean isEmpty() {
    return patterns.isEmpty();
  }

  /** The reason that the first matching pattern carries. Empty if there is none. */
  public String reasonFor(String qualifiedName) {
    int rank = rank(qualifiedName);
    return rank == 0 ? "" : reasons.get(patterns.size() - rank);
  }

  public boolean matches(String qualifiedName) {
    return rank(qualifiedName) > 0;
  }

  /** Zero if no pattern matches; otherwise higher for an earlier pattern. */
  public int rank(String qualifiedName) {
    for (int i = 0; i < patterns.size(); i++) {
      if (patterns.get(i).matcher(qualifiedName).matches()) {
        return patterns.size() - i;
      }
    }
    return 0;
  }
}
