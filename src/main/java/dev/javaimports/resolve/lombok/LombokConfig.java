package dev.javaimports.resolve.lombok;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The settings that {@code lombok.config} files give one folder.
 *
 * @param settings from the weakest to the strongest
 */
record LombokConfig(List<Setting> settings) {
  /** One line, whose operator is {@code =}, {@code +=}, {@code -=} or {@code clear}. */
  record Setting(String key, String operator, String value) {}

  String text(String key, String fallback) {
    String text = fallback;
    for (Setting setting : settings) {
      if (setting.key().equalsIgnoreCase(key) && setting.operator().equals("=")) {
        text = setting.value();
      } else if (setting.key().equalsIgnoreCase(key) && setting.operator().equals("clear")) {
        text = fallback;
      }
    }
    return text;
  }

  boolean flag(String key, boolean fallback) {
    return Boolean.parseBoolean(text(key, String.valueOf(fallback)));
  }

  List<String> list(String key) {
    Set<String> values = new LinkedHashSet<>();
    for (Setting setting : settings) {
      switch (setting.key().equalsIgnoreCase(key) ? setting.operator() : "") {
        case "+=" -> {
          values.remove(setting.value());
          values.add(setting.value());
        }
        case "-=" -> values.remove(setting.value());
        case "clear" -> values.clear();
        default -> {} // Another key, or an assignment, which Lombok reports and skips.
      }
    }
    return List.copyOf(values);
  }
}
