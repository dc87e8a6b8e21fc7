package dev.javaimports.report;

import static dev.javaimports.report.Samples.change;
import static dev.javaimports.report.Samples.changed;
import static dev.javaimports.report.Samples.unchanged;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.contrastsecurity.sarif.Result;
import com.contrastsecurity.sarif.Run;
import dev.javaimports.engine.result.Change;
import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Finding;
import dev.javaimports.engine.result.PatternUse;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.result.Rule;
import dev.javaimports.git.Checkout;
import dev.javaimports.options.Option;
import dev.javaimports.options.ReportFormat;
import dev.javaimports.testing.Given;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import se.bjurr.violations.lib.ViolationsApi;
import se.bjurr.violations.lib.model.SEVERITY;
import se.bjurr.violations.lib.model.Violation;
import se.bjurr.violations.lib.reports.Parser;

class ReportFilesTest {
  private static final String ODD_NAME = "a:b, 100% <&\"é>\n.java";
  private static final Finding ODD_FINDING =
      new Finding(Rule.UNRESOLVED_NAME, 7, 1, "x\r\n::error::%0A </error> \"\\ \033[2J \ud800");

  private final List<String> printed = new ArrayList<>();
  private Checkout root;
  private List<FileResult> findings;

  @BeforeEach
  void createFindings(@TempDir Path temporary) {
    root = Checkout.sandbox(temporary);
    findings =
        List.of(
            changed(root.path("src/A.java"), change("a\n", "b\n")),
            unchanged(root.path("src/Clean.java")),
            unchanged(root.path(ODD_NAME), ODD_FINDING));
  }

  @Test
  void aSarifLibraryReadsRulesLevelsAndPlaces() throws IOException {
    write(findings, "sarif");

    Run run = SarifConsumer.read(root.path("out/javaimports.sarif"));
    assertThat(run.getResults())
        .extracting(
            Result::getRuleId,
            result -> result.getLevel().value(),
            result -> result.getMessage().getText(),
            result ->
                result.getLocations().get(0).getPhysicalLocation().getArtifactLocation().getUri())
        .containsExactly(
            tuple("missing-import", "error", "missing import java.util.List", "src/A.java"),
            tuple(
                "unresolved-name",
                "warning",
                ODD_FINDING.message(),
                "a%3Ab%2C%20100%25%20%3C%26%22%C3%A9%3E%0A.java"));
    for (Result result : run.getResults()) {
      assertThat(
              List.copyOf(run.getTool().getDriver().getRules()).get(result.getRuleIndex()).getId())
          .isEqualTo(result.getRuleId());
    }
    assertThat(violations(Parser.SARIF, "javaimports.sarif"))
        .extracting(Violation::getRule, Violation::getStartLine)
        .containsExactlyInAnyOrder(tuple("missing-import", 2), tuple("unresolved-name", 7));
  }

  @Test
  void sarifMessagesHoldNoPlaceholdersOrLinks() throws IOException {
    Finding finding = new Finding(Rule.SYNTAX_ERROR, 1, 1, "'{0}' at [a](b)");
    write(List.of(unchanged(root.path("A.java"), finding)), "sarif");

    Run run = SarifConsumer.read(root.path("out/javaimports.sarif"));
    assertThat(run.getResults().get(0).getMessage().getText()).isEqualTo("'{{0}}' at \\[a\\](b)");
  }

  @Test
  void applyingEverySarifFixGivesTheFixedBytes() throws IOException {
    List<FileResult> files = new ArrayList<>();
    for (Change change : Samples.changes()) {
      Path file = root.write("é #" + files.size() + ".java", change.before());
      files.add(new FileResult(file, List.of(Samples.MISSING, Samples.MISSING), change, List.of()));
    }
    write(files, "sarif");

    SarifConsumer.applyFixes(SarifConsumer.read(root.path("out/javaimports.sarif")), root.folder());

    files.forEach(file -> assertThat(file.file()).hasBinaryContent(file.change().after()));
  }

  @Test
  void violationsLibReadsTheCheckstyleReport() throws IOException {
    write(findings, "checkstyle");

    assertThat(violations(Parser.CHECKSTYLE, "javaimports-checkstyle.xml"))
        .extracting(
            Violation::getFile,
            Violation::getStartLine,
            Violation::getColumn,
            Violation::getSeverity,
            Violation::getRule,
            Violation::getMessage)
        .containsExactlyInAnyOrder(
            tuple(
                "src/A.java",
                2,
                3,
                SEVERITY.ERROR,
                "javaimports.missing-import",
                Samples.MISSING.message()),
            tuple(
                ODD_NAME,
                7,
                1,
                SEVERITY.WARN,
                "javaimports.unresolved-name",
                "x\r\n::error::%0A </error> \"\\ \\u001b[2J \\ud800"));
  }

  @Test
  void annotationsAreEscapedAndNeedNoFolder() throws IOException {
    write(findings, "github");

    assertThat(printed)
        .containsExactly(
            "::error file=src/A.java,line=2,col=3,title=javaimports missing-import"
                + "::missing import java.util.List",
            "::warning file=a%3Ab%2C 100%25 <&\"é>%0A.java,line=7,col=1,"
                + "title=javaimports unresolved-name"
                + "::x%0D%0A::error::%250A </error> \"\\ \\u001b[2J \\ud800");
    assertThat(root.path("out")).doesNotExist();
  }

  @Test
  void pathsAreRelativeAlsoWhenOnlyOneSideGoesThroughALink() throws IOException {
    root.write("src/A.java", "");
    root.link("elsewhere/link", "../src");
    List<FileResult> result =
        List.of(unchanged(root.path("elsewhere/link/A.java"), Samples.MISSING));
    Results results = Samples.run(result, Map.of());

    ReportFiles.write(
        results, List.of(ReportFormat.GITHUB), root.path("out"), root.path("src"), printed::add);

    assertThat(printed).singleElement().asString().contains(" file=A.java,");
  }

  @Test
  void eachFindingIsAsSevereAsItsOwnOptionsSay() throws IOException {
    List<FileResult> files = List.of(unchanged(root.path("A.java"), Samples.MISSING));
    List<Results.Part> parts =
        List.of(
            new Results.Part(Given.options(Map.of("failOnViolation", "false")), files),
            new Results.Part(Given.options(Map.of()), files));
    Results results = new Results(parts, List.of(), List.of(), PatternUse.none());

    ReportFiles.write(
        results, List.of(ReportFormat.values()), root.path("out"), root.folder(), printed::add);

    assertThat(printed).map(line -> line.split(" ", 2)[0]).containsExactly("::warning", "::error");
    assertThat(root.read("out/javaimports.sarif")).containsSubsequence("\"warning\"", "\"error\"");
    assertThat(root.read("out/javaimports-checkstyle.xml"))
        .containsSubsequence("severity=\"warning\"", "severity=\"error\"");
  }

  @Test
  void noStaleReportSurvives() throws IOException {
    root.write("out/notes.txt", "mine");
    write(findings, "sarif,checkstyle,patch");
    assertThat(root.path("out/javaimports.patch")).exists();

    write(List.of(unchanged(root.path("src/A.java"))), "sarif,checkstyle,patch");
    assertThat(root.path("out/javaimports.patch")).doesNotExist();
    assertThat(SarifConsumer.read(root.path("out/javaimports.sarif")).getResults()).isEmpty();
    assertThat(root.read("out/javaimports-checkstyle.xml")).doesNotContain("<file");

    write(findings, "");
    try (var left = Files.list(root.path("out"))) {
      assertThat(left).containsExactly(root.path("out/notes.txt"));
    }
  }

  private void write(List<FileResult> result, String reports) throws IOException {
    List<ReportFormat> formats = Given.options(Map.of("reports", reports)).get(Option.REPORTS);
    ReportFiles.write(
        Samples.run(result, Map.of()), formats, root.path("out"), root.folder(), printed::add);
  }

  private List<Violation> violations(Parser parser, String name) {
    return List.copyOf(
        ViolationsApi.violationsApi()
            .findAll(parser)
            .inFolder(root.path("out").toString())
            .withPattern(".*/" + name)
            .violations());
  }
}
