package dev.javaimports.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.javaimports.engine.result.Change;
import dev.javaimports.support.LineDiff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/** A file's change as a SARIF fix. Every region refers to the file as it was read. */
final class SarifFix {
  private SarifFix() {}

  static Json of(Change change, Json file) {
    String before = new String(change.before(), change.charset());
    String after = new String(change.after(), change.charset());
    // A fix that is given as text would lose any bytes that do not fit the encoding.
    boolean isText =
        Arrays.equals(before.getBytes(change.charset()), change.before())
            && Arrays.equals(after.getBytes(change.charset()), change.after());
    List<Json> replacements = isText ? ofText(before, after) : ofBytes(change);
    return Json.of("description", Json.of("text", "Make all of javaimports' changes to this file"))
        .and(
            "artifactChanges",
            List.of(Json.of("artifactLocation", file).and("replacements", replacements)));
  }

  private static List<Json> ofText(String oldText, String newText) {
    List<String> before = TextLines.asJavaSees(oldText);
    List<String> after = TextLines.asJavaSees(newText);
    List<Json> replacements = new ArrayList<>();
    for (var edit : LineDiff.between(before, after)) {
      Json region = Json.of("startLine", edit.startOriginal + 1).and("startColumn", 1);
      String last = edit.endOriginal == 0 ? "\n" : before.get(edit.endOriginal - 1);
      boolean isEnded = TextLines.isEnded(last);
      region.and("endLine", edit.endOriginal + (isEnded ? 1 : 0));
      region.and("endColumn", isEnded ? 1 : last.length() + 1);
      String text = String.join("", after.subList(edit.startRevised, edit.endRevised));
      replacements.add(
          Json.of("deletedRegion", region).and("insertedContent", Json.of("text", text)));
    }
    return replacements;
  }

  private static List<Json> ofBytes(Change change) {
    List<String> before = TextLines.asGitSees(new String(change.before(), ISO_8859_1));
    List<String> after = TextLines.asGitSees(new String(change.after(), ISO_8859_1));
    int[] offsets = new int[before.size() + 1];
    for (int line = 0; line < before.size(); line++) {
      offsets[line + 1] = offsets[line] + before.get(line).length();
    }
    List<Json> replacements = new ArrayList<>();
    for (var edit : LineDiff.between(before, after)) {
      int start = offsets[edit.startOriginal];
      Json region =
          Json.of("byteOffset", start).and("byteLength", offsets[edit.endOriginal] - start);
      String text = String.join("", after.subList(edit.startRevised, edit.endRevised));
      String bytes = Base64.getEncoder().encodeToString(text.getBytes(ISO_8859_1));
      replacements.add(
          Json.of("deletedRegion", region).and("insertedContent", Json.of("binary", bytes)));
    }
    return replacements;
  }
}
