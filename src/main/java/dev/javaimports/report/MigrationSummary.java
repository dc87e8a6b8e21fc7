package dev.javaimports.report;

import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.result.Rule;
import dev.javaimports.options.Option;
import dev.javaimports.support.PlainText;
import dev.javaimports.support.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What a run under {@code repair} or {@code moves} ends with.
 *
 * @param moves how often each move was followed
 * @param broken for each file that still does not compile, its name and the lines at fault
 */
public record MigrationSummary(Map<String, Integer> moves, List<String> broken) {
  public static final MigrationSummary NONE = new MigrationSummary(Map.of(), List.of());

  /** For a repair that the user has started, and that has had nothing to say. */
  public static final String NOTHING_TO_REPAIR =
      "Nothing to repair: every imported name exists, or may be out of view. To leave a name that still exists, as in an old jar, use the option moves.";

  private static final int MOST_FILES = 30;
  private static final int MOST_LINES = 8;

  /** File names are given relative to {@code base}. */
  public static MigrationSummary of(Results results, Path base) {
    List<FileResult> migrated = new ArrayList<>();
    for (Results.Part part : results.parts()) {
      if (part.options().get(Option.REPAIR)
          || !part.options().get(Option.MOVES).newNames().isEmpty()) {
        migrated.addAll(part.files());
      }
    }
    Map<String, Integer> moves = new HashMap<>();

    List<String> broken = new ArrayList<>();
    for (FileResult file : migrated) {
      file.findings().stream()
          .filter(it -> it.rule() == Rule.STALE_IMPORT)
          .forEach(it -> moves.merge(it.message(), 1, Integer::sum));
      List<String> lines =
          file.findings().stream()
              .filter(it -> it.rule() == Rule.COMPILE_ERROR || it.rule() == Rule.UNRESOLVED_NAME)
              .map(it -> Integer.toString(it.line()))
              .distinct()
              .toList();
      if (!lines.isEmpty()) {
        Path name = file.file().startsWith(base) ? base.relativize(file.file()) : file.file();
        int more = lines.size() - MOST_LINES;
        String first = String.join(", ", more > 0 ? lines.subList(0, MOST_LINES) : lines);
        broken.add(name + ":" + first + (more > 0 ? " and " + more + " more" : ""));
      }
    }
    return new MigrationSummary(moves, broken);
  }

  public MigrationSummary plus(MigrationSummary other) {
    Map<String, Integer> all = new HashMap<>(moves);
    other.moves.forEach((move, count) -> all.merge(move, count, Integer::sum));
    return new MigrationSummary(
        all, Stream.concat(broken.stream(), other.broken.stream()).toList());
  }

  public boolean isEmpty() {
    return moves.isEmpty() && broken.isEmpty();
  }

  public void print(Consumer<String> out) {
    List<String> lines = new ArrayList<>();
    new TreeMap<>(moves)
        .forEach((move, count) -> lines.add(move + " (" + Words.count(count, "place") + ")"));
    broken.stream().limit(MOST_FILES).forEach(file -> lines.add("Still does not compile: " + file));
    if (broken.size() > MOST_FILES) {
      lines.add(
          "Still does not compile: " + (broken.size() - MOST_FILES) + " more of the files above");
    }
    lines.forEach(line -> out.accept(PlainText.line(line)));
  }
}
