package dev.javaimports.project;

import dev.javaimports.project.options.ForbiddenName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The patterns of {@code prefer}, {@code deny} or {@code forbid}. A pattern matches a qualified
 * name and everything inside it, and {@code *} stands for any text, dots included.
 */
public final class NamePatterns {
  private final List<Pattern> patterns;

  private final List<String> reasons;

  private NamePatterns(List<Pattern> patterns, List<String> reasons) {
    this.patterns = patterns;
    this.reasons = reasons;
  }

  static NamePatterns of(List<ForbiddenName> forbidden) {
    List<String> values = new ArrayList<>();
    List<String> reasons = new ArrayList<>();
    for (ForbiddenName name : forbidden) {
      values.add(name.pattern());
      reasons.add(name.reason());
    }
    return new NamePatterns(parse("forbid", values).patterns, List.copyOf(reasons));
  }

  static NamePatterns parse(String option, List<String> values) {
    List<Pattern> patterns = new ArrayList<>();
    for (String value : values) {
      if (!value.matches("[\\p{L}\\p{N}_$.*]+")) {
        throw OptionValues.invalid(
            option, value, "qualified names and patterns such as java.util.Date or *.internal.*");
      }
      String literal = value.replaceFirst("\\.$", "").replace(".", "\\.").replace("$", "\\$");
      patterns.add(Pattern.compile(literal.replaceAll("\\*+", ".*") + "(\\..*)?"));
    }
    return new NamePatterns(List.copyOf(patterns), Collections.nCopies(patterns.size(), ""));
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
