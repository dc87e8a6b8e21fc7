package dev.javaimports.options;

import java.util.List;

/**
 * An option's value before it is parsed.
 *
 * @param isList whether the parts are the elements of a POM's list, each of which is one item.
 *     Otherwise they make one text, whose commas separate the items
 */
public record Written(List<String> parts, boolean isList) {
  public static Written of(String text) {
    return new Written(List.of(text), false);
  }

  public String text() {
    return String.join(",", parts).strip();
  }
}
