package dev.javaimports.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.Patch;
import dev.javaimports.engine.result.Change;
import dev.javaimports.engine.result.FileResult;
import dev.javaimports.files.RelativeName;
import dev.javaimports.source.facts.Lines;
import dev.javaimports.support.LineDiff;
import dev.javaimports.support.PlainText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a change in git's flavour of the unified format. */
public final class UnifiedDiff {
  private static final int CONTEXT = 3;
  private static final String NO_FINAL_NEWLINE = "\\ No newline at end of file";

  private UnifiedDiff() {}

  /**
   * The file's whole change, which {@code git apply} takes in {@code base}; empty if there is none.
   * Git compares bytes, so the lines keep their encoding and line ends.
   */
  public static byte[] of(FileResult file, Path base) {
    Change change = file.change();
    if (change == null) {
      return new byte[0];
    }
    // ISO-8859-1 maps each byte to one character and back.
    List<String> hunks =
        hunks(
            TextLines.asGitSees(new String(change.before(), ISO_8859_1)),
            TextLines.asGitSees(new String(change.after(), ISO_8859_1)));
    if (hunks.isEmpty()) {
      return new byte[0];
    }
    String name = RelativeName.bytes(file.file(), base);
    // The tab tells patch(1) where a name with spaces ends.
    String end = name.contains(" ") ? "\t\n" : "\n";
    // There is no "diff --git" line: with one, git apply in a folder below the root would read the
    // names as relative to the root, and skip the file without a word.
    StringBuilder patch = new StringBuilder();
    patch.append("--- ").append(quote("a/" + name)).append(end);
    patch.append("+++ ").append(quote("b/" + name)).append(end);
    for (String line : hunks) {
      patch.append(line);
      if (!line.endsWith("\n")) {
        patch.append('\n').append(NO_FINAL_NEWLINE).append('\n');
      }
    }
    return patch.toString().getBytes(ISO_8859_1);
  }

  /** The change as decoded lines without line ends, numbered as findings are. */
  static List<String> readable(Change change, String name) {
    List<String> lines = new ArrayList<>(List.of("--- a/" + name, "+++ b/" + name));
    List<String> before = TextLines.asJavaSees(new String(change.before(), change.charset()));
    List<String> after = TextLines.asJavaSees(new String(change.after(), change.charset()));
    for (String line : hunks(before, after)) {
      lines.add(line.substring(0, Lines.endOf(line, 0)));
      if (!TextLines.isEnded(line)) {
        lines.add(NO_FINAL_NEWLINE);
      }
    }
    return lines;
  }

  /** The lines of all hunks. They keep their line ends, so only a text's last line may lack one. */
  private static List<String> hunks(List<String> before, List<String> after) {
    Patch<String> patch = Patch.generate(before, after, LineDiff.between(before, after));
    return UnifiedDiffUtils.generateUnifiedDiff("a", "b", before, patch, CONTEXT).stream()
        .skip(2) // These are the names, which the callers write in their own ways.
        // For git, the range of an empty text starts at line 0.
        .map(line -> line.startsWith("@@") ? line.replace("1,0 ", "0,0 ") + "\n" : line)
        .toList();
  }

  /** Git's quoting: as a C string, if the name holds anything but printable ASCII. */
  private static String quote(String name) {
    StringBuilder quoted = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c < ' ' || c > '~' || PlainText.opensLogCommand(name, i)) {
        quoted.append('\\').append(Integer.toOctalString(0x200 | c).substring(1));
      } else {
        quoted.append(c);
      }
    }
    return quoted.length() == name.length() ? name : "\"" + quoted + "\"";
  }
}
