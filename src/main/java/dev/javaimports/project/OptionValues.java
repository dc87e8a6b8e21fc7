package dev.javaimports.project;

import dev.javaimports.project.options.Spelling;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns option text into values, with an error that names the option and what it allows. */
record OptionValues(Map<String, String> values) {

  @Nullable String text(String option) {
    String value = values.get(option);
    return value == null || value.isBlank() ? null : value.strip();
  }

  List<String> list(String option) {
    List<String> items = new ArrayList<>();
    for (String item : values.getOrDefault(option, "").split(",", -1)) {
      if (!item.isBlank()) {
        items.add(item.strip());
      }
    }
    return List.copyOf(items);
  }

  boolean flag(String option, boolean byDefault) {
    return choice(option, new Boolean[] {true, false}, byDefault);
  }

  int number(String option, int least, int most, int byDefault) {
    String value = text(option);
    if (value == null) {
      return byDefault;
    }
    if (!value.matches("[0-9]{1,9}")
        || Integer.parseInt(value) < least
        || Integer.parseInt(value) > most) {
      throw invalid(option, value, least + " to " + most);
    }
    return Integer.parseInt(value);
  }

  <T> T choice(String option, T[] allowed, T byDefault) {
    String value = text(option);
    return value == null ? byDefault : match(option, value, allowed);
  }

  <T> List<T> choices(String option, T[] allowed) {
    Set<T> chosen = new LinkedHashSet<>();
    for (String value : list(option)) {
      if (!value.equalsIgnoreCase("none")) {
        chosen.add(match(option, value, allowed));
      }
    }
    return List.copyOf(chosen);
  }

  @Nullable Charset charset(String option) {
    String value = text(option);
    try {
      return value == null ? null : Charset.forName(value);
    } catch (IllegalArgumentException e) {
      throw invalid(option, value, "the names of Java charsets, such as UTF-8 or ISO-8859-1");
    }
  }

  private static <T> T match(String option, String value, T[] allowed) {
    List<String> names = new ArrayList<>();
    for (T choice : allowed) {
      if (choice.toString().equalsIgnoreCase(value)) {
        return choice;
      }
      names.add(choice.toString().toLowerCase(Locale.ROOT));
    }
    throw invalid(option, value, String.join(", ", names) + Spelling.suggestion(value, names));
  }

  static UsageException invalid(String option, @Nullable String value, String allowed) {
    return new UsageException(
        "Invalid value '" + value + "' for option " + option + ". Allowed values: " + allowed);
  }
}
