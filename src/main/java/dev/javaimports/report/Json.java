package dev.javaimports.report;

import com.google.gson.GsonBuilder;
import dev.javaimports.support.PlainText;
import java.util.LinkedHashMap;

/** A JSON object to be written, with its members in the order in which they were put. */
public final class Json extends LinkedHashMap<String, Object> {
  private static final long serialVersionUID = 1;

  public static Json of(String name, Object value) {
    return new Json().and(name, value);
  }

  /** The value is a string, a number, another object, a map, or a list of these. */
  public Json and(String name, Object value) {
    put(name, value);
    return this;
  }

  /** A value of the kinds that {@link #and} takes, as indented JSON. */
  public static String text(Object value) {
    String json =
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(value);
    // Gson leaves a lone surrogate as it is, which UTF-8 cannot hold.
    return PlainText.printable(json) + "\n";
  }
}
