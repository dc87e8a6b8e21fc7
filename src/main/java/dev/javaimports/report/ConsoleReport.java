package dev.javaimports.report;

import static dev.javaimports.support.Words.count;

import dev.javaimports.engine.result.Change;
import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Finding;
import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.result.Rule;
import dev.javaimports.engine.result.Verdict;
import dev.javaimports.files.RelativeName;
import dev.javaimports.options.Options;
import dev.javaimports.support.PlainText;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Tells a person what a run found, one line at a time. It runs on every save in an editor, so only
 * {@link #cappedDiff} may load the diff library.
 *
 * @param base the folder relative to which file names are printed
 */
public record ConsoleReport(Path base, Mode mode, BiConsumer<Level, String> out) {
  private static final int MOST_DIFF_LINES = 100;
  private static final int MOST_DIFF_COLUMNS = 300;

  /** The severity of a line. */
  public enum Level {
    INFO,
    WARNING,
    ERROR
  }

  /** Prints the warnings about things other than a selected file. */
  public void warnings(Results results) {
    results.warnings().forEach(warning -> print(Level.WARNING, warning));
  }

  /** Prints each file's findings and explanations. */
  public void findings(Results.Part part) {
    Options options = part.options();
    for (FileResult file : part.files()) {
      if (file.findings().isEmpty() && file.explanations().isEmpty()) {
        continue;
      }
      String name = RelativeName.of(file.file(), base);
      boolean fixed = mode == Mode.FIX && !file.hasFailed();
      for (Finding finding : file.findings()) {
        String text =
            name + ":" + finding.line() + ":" + finding.column() + ": " + finding.message();
        if (fixed && finding.rule().effect() == Rule.Effect.CHANGE) {
          print(Level.INFO, text + " (fixed)");
        } else if (fixed && finding.rule() == Rule.FORBIDDEN_NAME) {
          print(Level.WARNING, text);
        } else {
          print(Verdict.isError(finding.rule(), options) ? Level.ERROR : Level.WARNING, text);
        }
      }
      for (String explanation : file.explanations()) {
        print(Level.INFO, name + ": " + explanation);
      }
    }
  }

  /**
   * Prints the first lines of the changes for a person to read. {@link UnifiedDiff} writes the
   * whole patch.
   */
  public void cappedDiff(List<FileResult> files) {
    int room = MOST_DIFF_LINES;
    int filesCut = 0;
    for (FileResult file : files) {
      Change change = file.change();
      if (change == null) {
        continue;
      }
      if (room <= 0) {
        filesCut++;
        continue;
      }
      for (String line : UnifiedDiff.readable(change, RelativeName.of(file.file(), base))) {
        if (room-- == 0) {
          filesCut++;
          break;
        }
        boolean fits = line.length() <= MOST_DIFF_COLUMNS;
        print(Level.INFO, fits ? line : line.substring(0, MOST_DIFF_COLUMNS) + "...");
      }
    }
    if (filesCut > 0) {
      print(
          Level.INFO,
          "... and more changes in "
              + count(filesCut, "file")
              + ". The patch report has them all.");
    }
  }

  /** The closing line. It ends with the command if running the command would change something. */
  public String summary(Verdict verdict, String fixCommand) {
    StringBuilder text = new StringBuilder();
    if (verdict.failed() > 0) {
      text.append(count(verdict.failed(), "file")).append(" could not be processed. ");
    }
    if (verdict.unresolved() > 0) {
      text.append("No import was found for ").append(count(verdict.unresolved(), "name"));
      text.append(". ");
    }
    if (verdict.forbidden() > 0) {
      text.append("Replace ")
          .append(count(verdict.forbidden(), "forbidden name"))
          .append(" by hand. ");
    }
    String share = verdict.changed() + " of " + count(verdict.files(), "file");
    if (verdict.changed() > 0 && mode == Mode.FIX) {
      text.append("Fixed ").append(share).append('.');
    } else if (verdict.changed() > 0) {
      text.append(share).append(verdict.changed() == 1 ? " needs" : " need");
      text.append(" changes. Run: ").append(fixCommand);
    } else if (verdict.files() == 0) {
      text.append("No Java files to ").append(mode == Mode.FIX ? "fix." : "check.");
    } else if (verdict.files() > verdict.failed() && verdict.forbidden() == 0) {
      int clean = verdict.files() - verdict.failed();
      text.append(count(clean, verdict.failed() > 0 ? "other file" : "file"));
      text.append(clean == 1 ? " needs" : " need").append(" no changes.");
    }
    return PlainText.line(text.toString().stripTrailing());
  }

  /**
   * A line marked as a warning, for a log that shows no levels. Its place stays first, so that
   * editors can jump to it.
   */
  public static String asWarning(String line) {
    String marked = line.replaceFirst(":\\d+:\\d+: ", "$0warning: ");
    return marked.equals(line) ? "warning: " + line : marked;
  }

  private void print(Level level, String text) {
    out.accept(level, PlainText.line(text));
  }
}
