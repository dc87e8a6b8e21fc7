package dev.javaimports.options;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The value of the {@code order} option.
 *
 * @param groups for {@link Style#CUSTOM}, the groups from top to bottom. Each holds prefixes such
 *     as {@code java}, {@code *}, {@code static org.junit} or {@code static *}
 * @param mixesStatic whether static imports are sorted among the others
 */
public record ImportOrder(Style style, List<List<String>> groups, boolean mixesStatic) {
  /** A named order, or the mark of a custom one. */
  public enum Style {
    KEEP,
    GOOGLE,
    AOSP,
    INTELLIJ,
    ECLIPSE,
    CUSTOM
  }

  private static final String PREFIX =
      "(static )?(\\*|[\\p{L}_$][\\p{L}\\p{N}_$]*(\\.[\\p{L}\\p{N}_$]+)*)";

  public static ImportOrder of(Style style) {
    return new ImportOrder(style, List.of(), false);
  }

  /** A text that differs for any two orders. */
  @Override
  public String toString() {
    return style.name() + groups + mixesStatic;
  }

  static ImportOrder parse(Setting<?> setting) {
    String value = setting.text();
    for (Style style : Style.values()) {
      if (style != Style.CUSTOM && style.name().equalsIgnoreCase(value)) {
        return of(style);
      }
    }
    if (RuleFiles.isFile(setting, value)) {
      return OrderFile.read(RuleFiles.read(setting, value));
    }
    List<List<String>> groups = new ArrayList<>();
    for (String group : value.split(",", -1)) {
      groups.add(Stream.of(group.split("\\|", -1)).map(ImportOrder::normalize).toList());
    }
    List<String> prefixes = groups.stream().flatMap(List::stream).toList();
    // One word is far more likely a misspelt style than a list.
    if (prefixes.size() < 2 || !prefixes.stream().allMatch(prefix -> prefix.matches(PREFIX))) {
      throw setting.invalid(
          value,
          "keep, google, aosp, intellij, eclipse, a list of groups such as java|javax,*,static, or the path of an .importorder or .editorconfig file"
              + Spelling.suggestion(
                  value, List.of("keep", "google", "aosp", "intellij", "eclipse")));
    }
    return new ImportOrder(Style.CUSTOM, List.copyOf(groups), false);
  }

  private static String normalize(String prefix) {
    String bare = prefix.strip().replaceAll("\\s+", " ").replaceFirst("\\.\\*?$", "");
    return bare.equals("static") ? "static *" : bare;
  }
}
