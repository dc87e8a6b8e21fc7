package dev.javaimports.resolve.repair;

import dev.javaimports.plan.Plan.Note;
import dev.javaimports.source.facts.Lines;
import dev.javaimports.source.facts.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the strings that spell a moved name. They are only reported, as a string may be a key that
 * must stay.
 */
record MovedStrings(NamedMoves named, @Nullable StaleNames stale) {
  /** Binary names, descriptors and the paths of resources count too. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}_.])[\\p{L}_][\\p{L}\\p{N}_]*+(?:[./$][\\p{L}_][\\p{L}\\p{N}_]*+)++");

  List<Note> in(String text, List<Span> strings) {
    List<Note> notes = new ArrayList<>();
    for (Span string : strings) {
      for (Matcher name = NAME.matcher(text).region(string.start(), string.end()); name.find(); ) {
        boolean isDescriptor = name.group().startsWith("L") && text.startsWith(";", name.end());
        String dotted =
            name.group().substring(isDescriptor ? 1 : 0).replace('/', '.').replace('$', '.');
        Optional<String> moved = named.ofText(dotted);
        if (moved.isEmpty() && stale != null) {
          moved =
              stale.ofText(dotted).map(move -> move.to() + dotted.substring(move.from().length()));
        }
        String restOfLine =
            moved.isEmpty() ? "" : text.substring(string.end(), Lines.endOf(text, string.end()));
        if (moved.isPresent() && !restOfLine.contains("javaimports:keep")) {
          String fact =
              "a string spells " + name.group() + ", which a move would make " + moved.get();
          String remedy = " (change it by hand, or end the line with // javaimports:keep)";
          notes.add(Note.Kind.UNFINISHED_MOVE.at(name.start(), fact + remedy));
        }
      }
    }
    return notes;
  }
}
