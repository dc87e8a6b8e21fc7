package dev.javaimports.report;

import com.google.gson.GsonBuilder;
import dev.javaimports.support.PlainText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON object to be written, with its members in the order in which they were put. */
public final class Json {
  private final Map<String, Object> members = new LinkedHashMap<>();

  public static Json of(String name, Object value) {
    return new Json().and(name, value);
  }

  /** The value is a string, a number, another object, a map, or a list of these. */
  public Json and(String name, Object value) {
    members.put(name, plainValue(value));
    return this;
  }

  /** This object in the JDK's maps and lists alone, which {@link #and} also takes as values. */
  Map<String, Object> plain() {
    return members;
  }

  private static Object plainValue(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Json::plainValue).toList();
    }
    return value instanceof Json object ? object.plain() : value;
  }

  /** A value of the kinds that {@link #and} takes, as indented JSON. */
  public static String text(Object value) {
    String json =
        new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create()
            .toJson(plainValue(value));
    // Gson leaves a lone surrogate as it is, which UTF-8 cannot hold.
    return PlainText.printable(json) + "\n";
  }
}
