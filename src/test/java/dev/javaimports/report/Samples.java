package dev.javaimports.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.javaimports.engine.result.Change;
import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Finding;
import dev.javaimports.engine.result.PatternUse;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.result.Rule;
import dev.javaimports.testing.Given;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Results to report. */
final class Samples {
  static final Finding MISSING =
      new Finding(Rule.MISSING_IMPORT, 2, 3, "missing import java.util.List");

  private Samples() {}

  static Change change(String before, String after) {
    return change(before, after, UTF_8);
  }

  static Change change(String before, String after, Charset charset) {
    return new Change(before.getBytes(charset), after.getBytes(charset), charset);
  }

  static FileResult changed(Path file, Change change) {
    return new FileResult(file, List.of(MISSING), change, List.of());
  }

  static FileResult unchanged(Path file, Finding... findings) {
    return new FileResult(file, List.of(findings), null, List.of());
  }

  static Results run(List<FileResult> files, Map<String, String> options, String... warnings) {
    Results.Part part = new Results.Part(Given.options(options), files);
    return new Results(List.of(part), List.of(warnings), List.of(), PatternUse.none());
  }

  /** Seeded edits of short and long files in every encoding, with every kind of line end. */
  static List<Change> changes() {
    List<Change> changes = new ArrayList<>(List.of(change("", "a\n"), change("a", "a\n")));
    changes.add(
        new Change("\u00ff\na\n".getBytes(ISO_8859_1), "\u00ff\nb".getBytes(ISO_8859_1), UTF_8));
    Random random = new Random(5);
    for (Charset charset :
        List.of(UTF_8, ISO_8859_1, Charset.forName("Shift_JIS"), UTF_16LE, UTF_16BE)) {
      for (String ends : List.of("\n", "\r\n", "\r", "\n,\r\n,\r")) {
        for (int lines : List.of(1, 2, 9, 30, 30, 900)) {
          String mark = charset.name().startsWith("UTF") && random.nextBoolean() ? "\ufeff" : "";
          changes.add(edit(mark, lines, ends.split(",", -1), charset, random));
        }
      }
    }
    return changes;
  }

  private static Change edit(
      String mark, int lines, String[] ends, Charset charset, Random random) {
    // In UTF-16 one of these letters holds the byte of a line feed.
    String[] texts = {"", "}", "-- a/x", "++ b/x", "@@ -1 +1 @@", "\\ é上表😀", " \t\f", "int a%d;"};
    StringBuilder before = new StringBuilder(mark);
    StringBuilder after = new StringBuilder(mark);
    int certain = random.nextInt(lines);
    for (int i = 0; i < lines; i++) {
      String end = ends[random.nextInt(ends.length)];
      String line = texts[random.nextInt(texts.length)].replace("%d", Integer.toString(i));
      line += i == lines - 1 && random.nextBoolean() ? "" : end;
      int fate = i == certain ? 0 : random.nextInt(12);
      before.append(fate == 1 ? "" : line);
      after.append(fate == 0 ? "import é上" + i + ";" + end : "").append(fate == 2 ? "" : line);
    }
    return change(before.toString(), after.toString(), charset);
  }
}
