package dev.javaimports.plan;

import dev.javaimports.source.facts.Span;
import java.util.ArrayList;
import java.util.List;

/** New text for a range of the old. */
public record Replacement(Span span, String text) {
  /** Applies replacements that do not overlap. */
  public static String applyAll(String original, List<Replacement> replacements) {
    if (replacements.isEmpty()) {
      return original;
    }
    List<Replacement> sorted = new ArrayList<>(replacements);
    sorted.sort(
        (a, b) ->
            a.span.start() != b.span.start()
                ? a.span.start() - b.span.start()
                : a.span.end() - b.span.end());
    StringBuilder out = new StringBuilder(original.length() + 256);
    int position = 0;
    for (Replacement replacement : sorted) {
      out.append(original, position, replacement.span.start()).append(replacement.text);
      position = replacement.span.end();
    }
    return out.append(original, position, original.length()).toString();
  }
}
