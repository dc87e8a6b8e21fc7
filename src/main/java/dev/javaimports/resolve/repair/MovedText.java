package dev.javaimports.resolve.repair;

import dev.javaimports.index.SourceFile;
import dev.javaimports.plan.Plan;
import dev.javaimports.source.facts.Import;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A file as javac is to see it after its plan: with the old header, whose imports a table replaces,
 * and the new names in its code.
 *
 * @param growth for the end of each edit in the new text, how much longer that is up to there
 */
record MovedText(String text, List<Import> imports, NavigableMap<Integer, Integer> growth) {
  static MovedText of(SourceFile file, String text, Plan plan) {
    List<Import> imports = file.facts().header().imported();
    plan.removals().forEach(removal -> imports.remove(removal.statement().imported()));
    plan.additions().forEach(addition -> imports.add(addition.imported()));
    StringBuilder moved = new StringBuilder();
    NavigableMap<Integer, Integer> growth = new TreeMap<>(Map.of(0, 0));
    int position = 0;
    for (Plan.Move move : plan.moves()) {
      if (!move.isImport() && move.offset() >= file.facts().header().end()) {
        moved.append(text, position, move.offset()).append(move.to());
        position = move.offset() + move.from().length();
        growth.put(moved.length(), moved.length() - position);
      }
    }
    return new MovedText(moved.append(text, position, text.length()).toString(), imports, growth);
  }

  int toOriginal(int offset) {
    return offset - growth.floorEntry(Math.max(0, offset)).getValue();
  }
}
