package dev.javaimports.engine.result;

import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import java.util.List;

/**
 * The counts that decide whether a run passes.
 *
 * @param files how many files were selected
 * @param changed how many of them need changes, or got them
 * @param failed how many of them could not be processed
 * @param unresolved how many names have no candidate
 * @param forbidden how many uses of forbidden names there are
 */
public record Verdict(int files, int changed, int failed, int unresolved, int forbidden) {
  public static Verdict of(List<FileResult> files) {
    int changed = 0;
    int failed = 0;
    int unresolved = 0;
    int forbidden = 0;
    for (FileResult file : files) {
      if (file.hasFailed()) {
        failed++;
      } else if (file.change() != null) {
        changed++;
      }
      for (Finding finding : file.findings()) {
        if (finding.rule() == Rule.UNRESOLVED_NAME) {
          unresolved++;
        } else if (finding.rule() == Rule.FORBIDDEN_NAME) {
          forbidden++;
        }
      }
    }
    return new Verdict(files.size(), changed, failed, unresolved, forbidden);
  }

  public Verdict plus(Verdict other) {
    return new Verdict(
        files + other.files,
        changed + other.changed,
        failed + other.failed,
        unresolved + other.unresolved,
        forbidden + other.forbidden);
  }

  public boolean failsRun(Options options, Mode mode) {
    return failed > 0
        || (changed + forbidden > 0 && mode == Mode.CHECK && options.get(Option.FAIL_ON_VIOLATION))
        || (unresolved > 0 && options.get(Option.FAIL_ON_UNRESOLVED));
  }

  /** A finding is an error if it fails a check, and otherwise a warning, in every format. */
  public static boolean isError(Rule rule, Options options) {
    if (rule.effect() == Rule.Effect.CHANGE || rule == Rule.FORBIDDEN_NAME) {
      return options.get(Option.FAIL_ON_VIOLATION);
    }
    return rule.effect() == Rule.Effect.FAILURE
        || (rule == Rule.UNRESOLVED_NAME && options.get(Option.FAIL_ON_UNRESOLVED));
  }

  /** SARIF, Checkstyle and GitHub happen to use the same two words. */
  public static String severity(Rule rule, Options options) {
    return isError(rule, options) ? "error" : "warning";
  }
}
