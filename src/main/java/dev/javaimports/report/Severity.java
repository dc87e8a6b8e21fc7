package dev.javaimports.report;

import dev.javaimports.engine.Rule;
import dev.javaimports.project.options.Option;
import dev.javaimports.project.options.Options;

/** A finding is an error if it fails a check, and otherwise a warning, in every format. */
final class Severity {
  private Severity() {}

  static boolean isError(Rule rule, Options options) {
    if (rule.effect() == Rule.Effect.CHANGE || rule == Rule.FORBIDDEN_NAME) {
      return options.get(Option.FAIL_ON_VIOLATION);
    }
    return rule.effect() == Rule.Effect.FAILURE
        || (rule == Rule.UNRESOLVED_NAME && options.get(Option.FAIL_ON_UNRESOLVED));
  }

  /** SARIF, Checkstyle and GitHub happen to use the same two words. */
  static String word(Rule rule, Options options) {
    return isError(rule, options) ? "error" : "warning";
  }
}
