package dev.javaimports.source.facts;

import java.util.List;
import java.util.Map;

/**
 * An annotation on a declaration.
 *
 * @param name as written
 * @param arguments by element, the values that are dotted names, booleans, or strings that could
 *     spell a name. A class literal is its class's name
 */
public record Annotation(String name, Map<String, List<String>> arguments) {
  public List<String> values(String element) {
    return arguments.getOrDefault(element, List.of());
  }

  public String value(String element, String fallback) {
    List<String> values = values(element);
    return values.isEmpty() ? fallback : values.get(0);
  }

  public boolean flag(String element, boolean fallback) {
    return Boolean.parseBoolean(value(element, String.valueOf(fallback)));
  }
}
