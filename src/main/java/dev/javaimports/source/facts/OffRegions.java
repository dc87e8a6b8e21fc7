package dev.javaimports.source.facts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The parts of a file that its author has switched off for formatters, with {@code @formatter:off}
 * or {@code spotless:off}. One that is never switched on again runs to the end of the file.
 *
 * @param spans each from the start of its first comment to the end of its last
 */
public record OffRegions(List<Span> spans) {
  public static final OffRegions NONE = new OffRegions(List.of());

  private static final List<String> TOOLS = List.of("@formatter:", "spotless:");

  public static OffRegions of(String text) {
    if (!text.contains("@formatter:off") && !text.contains("spotless:off")) {
      return NONE;
    }
    List<Span> spans = new ArrayList<>();
    Set<String> off = new HashSet<>();
    int start = 0;
    for (Span place : Comments.matching(text, comment -> true)) {
      boolean wasOff = !off.isEmpty();
      boolean switchesOff = false;
      String comment = place.of(text);
      for (String tool : TOOLS) {
        int lastOff = comment.lastIndexOf(tool + "off");
        int lastOn = comment.lastIndexOf(tool + "on");
        switchesOff |= lastOff >= 0;
        if (lastOff > lastOn) {
          off.add(tool);
        } else if (lastOn >= 0) {
          off.remove(tool);
        }
      }
      start = wasOff ? start : place.start();
      if ((wasOff || switchesOff) && off.isEmpty()) {
        spans.add(new Span(start, place.end()));
      }
    }
    if (!off.isEmpty()) {
      spans.add(new Span(start, text.length()));
    }
    return new OffRegions(List.copyOf(spans));
  }

  public boolean contains(int offset) {
    for (Span span : spans) {
      if (span.start() <= offset && offset < span.end()) {
        return true;
      }
    }
    return false;
  }
}
