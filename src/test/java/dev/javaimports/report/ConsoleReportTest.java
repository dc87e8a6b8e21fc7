package dev.javaimports.report;

import static dev.javaimports.engine.result.Mode.CHECK;
import static dev.javaimports.engine.result.Mode.FIX;
import static dev.javaimports.report.Samples.change;
import static dev.javaimports.report.Samples.changed;
import static dev.javaimports.report.Samples.run;
import static dev.javaimports.report.Samples.unchanged;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Finding;
import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.result.Rule;
import dev.javaimports.engine.result.Verdict;
import dev.javaimports.options.Options;
import dev.javaimports.testing.Given;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleReportTest {
  private static final Path BASE = Path.of("shop").toAbsolutePath();
  private static final Path CART = BASE.resolve("src/Cart.java");
  private static final List<FileResult> MIXED =
      List.of(
          new FileResult(CART, List.of(Samples.MISSING), change("a", "b"), List.of("why")),
          unchanged(BASE.resolve("B.java"), new Finding(Rule.UNRESOLVED_NAME, 4, 5, "no Foo")),
          unchanged(BASE.resolve("C.java"), new Finding(Rule.SYNTAX_ERROR, 6, 7, "no ;")),
          unchanged(BASE.resolve("Clean.java")));

  private final List<String> lines = new ArrayList<>();

  @Test
  void findingsReadLikeACompilers() {
    Results results = run(MIXED, Map.of(), "bad jar");
    report(CHECK).warnings(results);
    report(CHECK).findings(results.parts().get(0));

    assertThat(lines)
        .containsExactly(
            "WARNING bad jar",
            "ERROR src/Cart.java:2:3: missing import java.util.List",
            "INFO src/Cart.java: why",
            "WARNING B.java:4:5: no Foo",
            "ERROR C.java:6:7: no ;");
  }

  @Test
  void onlyWhatFailsTheRunIsAnError() {
    report(CHECK)
        .findings(
            new Results.Part(
                Given.options(Map.of("failOnViolation", "false", "failOnUnresolved", "true")),
                MIXED));
    report(FIX).findings(new Results.Part(Given.options(Map.of()), MIXED));

    assertThat(lines)
        .contains(
            "WARNING src/Cart.java:2:3: missing import java.util.List",
            "ERROR B.java:4:5: no Foo",
            "INFO src/Cart.java:2:3: missing import java.util.List (fixed)");
  }

  @Test
  void theVerdictCountsFilesAndNames() {
    assertThat(Verdict.of(MIXED)).isEqualTo(new Verdict(4, 1, 1, 1, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "CHECK, 1, 0, 0, true, false, true",
    "CHECK, 1, 0, 0, false, true, false",
    "FIX, 1, 0, 0, true, true, false",
    "FIX, 0, 1, 0, false, false, true",
    "CHECK, 0, 0, 1, true, false, false",
    "FIX, 0, 0, 1, false, true, true"
  })
  void theVerdictFollowsTheOptions(
      Mode mode,
      int changed,
      int failed,
      int unresolved,
      String onViolation,
      String onUnresolved,
      boolean fails) {
    Options options =
        Given.options(Map.of("failOnViolation", onViolation, "failOnUnresolved", onUnresolved));

    assertThat(new Verdict(3, changed, failed, unresolved, 0).failsRun(options, mode))
        .isEqualTo(fails);
  }

  @ParameterizedTest
  @CsvSource({
    "CHECK, 212, 1, 0, 0, 1 of 212 files needs changes. Run: mend",
    "CHECK, 9, 2, 1, 0, 1 file could not be processed. 2 of 9 files need changes. Run: mend",
    "CHECK, 9, 0, 0, 2, No import was found for 2 names. 9 files need no changes.",
    "CHECK, 2, 0, 1, 0, 1 file could not be processed. 1 other file needs no changes.",
    "CHECK, 1, 0, 1, 0, 1 file could not be processed.",
    "CHECK, 0, 0, 0, 0, No Java files to check.",
    "FIX, 1, 1, 0, 0, Fixed 1 of 1 file."
  })
  void theSummarySaysWhatToDo(
      Mode mode, int files, int changed, int failed, int unresolved, String expected) {
    Verdict verdict = new Verdict(files, changed, failed, unresolved, 0);

    assertThat(report(mode).summary(verdict, "mend")).isEqualTo(expected);
  }

  @Test
  void theDiffIsDecodedAndSplitAtAnyLineEnd() {
    report(CHECK)
        .cappedDiff(List.of(changed(CART, change("\ufeffé\rb\r\n", "\ufeffé\rc", UTF_16LE))));

    assertThat(lines)
        .containsExactly(
            "INFO --- a/src/Cart.java",
            "INFO +++ b/src/Cart.java",
            "INFO @@ -1,2 +1,2 @@",
            "INFO  é",
            "INFO -b",
            "INFO +c",
            "INFO \\ No newline at end of file");
  }

  @Test
  void theDiffIsCappedInLengthAndWidth() {
    FileResult large = changed(CART, change("", ("x".repeat(5000) + "\n").repeat(500)));

    report(CHECK).cappedDiff(List.of(large, large, unchanged(CART)));

    assertThat(lines).hasSize(101).allMatch(line -> line.length() < 320);
    assertThat(lines.get(100)).startsWith("INFO ... and more changes in 2 files.");
  }

  @Test
  void namesAndSourceTextCommandNeitherTerminalNorRunner() {
    String source =
        "\t::add-mask::x\n  ::method\n// \033]0;t\007 \u009b \u202e ##[error] ##vso[a]\n";
    List<FileResult> result =
        List.of(changed(BASE.resolve("::stop::\n.java"), change(source, source + "x\n")));

    report(CHECK).findings(new Results.Part(Given.options(Map.of()), result));
    report(CHECK).cappedDiff(result);

    assertThat(lines)
        .contains(
            "ERROR \\u003a:stop::\\u000a.java:2:3: missing import java.util.List",
            "INFO  \t\\u003a:add-mask::x",
            "INFO    ::method",
            "INFO  // \\u001b]0;t\\u0007 \\u009b \\u202e ##\\u005berror] ##vso\\u005ba]");
  }

  private ConsoleReport report(Mode mode) {
    return new ConsoleReport(BASE, mode, (level, line) -> lines.add(level + " " + line));
  }
}
