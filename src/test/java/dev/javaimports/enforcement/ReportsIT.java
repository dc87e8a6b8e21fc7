package dev.javaimports.enforcement;

import static dev.javaimports.enforcement.Shop.file;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.contrastsecurity.sarif.Run;
import dev.javaimports.git.Checkout;
import dev.javaimports.report.SarifConsumer;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import se.bjurr.violations.lib.ViolationsApi;
import se.bjurr.violations.lib.model.Violation;
import se.bjurr.violations.lib.reports.Parser;

/** Each report of a real run goes to a real consumer. The project is below the git root. */
@Tag("slow")
class ReportsIT {
  private static final String ODD = "Größe, 100% <&>";
  private static final String FOLDER = "app/target/javaimports/";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "javaimports --check . --report-directory target/javaimports --reports=",
        "mvn javaimports:check -Djavaimports.reports="
      })
  void consumersReadEveryReportAndItsFixesMakeTheCheckPass(String start, @TempDir Path temporary)
      throws IOException {
    String check = start + "sarif,checkstyle,github,patch";
    Checkout repo = Shop.sandbox(temporary).init("repo");
    Checkout project = Shop.create(repo.in("app"));
    project.write(file("Windows"), Shop.faulty("Windows").replace("\n", "\r\n").strip());
    project.write(file("Mac"), Shop.faulty("Mac").replace('\n', '\r'));
    project.write(
        file(ODD), "\ufeffpackage shop;\n\nimport java.io.File;\n\n/**  Größe. */\nclass Size {}");
    repo.commit();

    assertThat(project.sh(check).expect(1).lines())
        .contains(
            "::error file=app/src/main/java/shop/Größe%2C 100%25 <&>.java,line=3,col=1,"
                + "title=javaimports unused-import::unused import java.io.File");
    assertThat(
            ViolationsApi.violationsApi()
                .findAll(Parser.CHECKSTYLE)
                .inFolder(repo.path(FOLDER).toString())
                .withPattern(".*checkstyle\\.xml")
                .violations())
        .extracting(Violation::getFile, Violation::getStartLine, Violation::getRule)
        .containsExactlyInAnyOrder(
            tuple("app/" + file("Legacy"), 4, "javaimports.missing-import"),
            tuple("app/" + file("Windows"), 4, "javaimports.missing-import"),
            tuple("app/" + file("Mac"), 4, "javaimports.missing-import"),
            tuple("app/" + file(ODD), 3, "javaimports.unused-import"),
            tuple("app/" + file(ODD), 5, "javaimports.javadoc-format"));

    Run sarif = SarifConsumer.read(repo.path(FOLDER + "javaimports.sarif"));
    SarifConsumer.applyFixes(sarif, repo.folder());
    String fixedBySarif = repo.git("diff");
    repo.git("checkout", ".");
    repo.git("apply", FOLDER + "javaimports.patch");
    assertThat(repo.git("diff")).isEqualTo(fixedBySarif);
    assertThat(project.read(file("Windows")))
        .isEqualTo(Shop.clean("Windows").replace("\n", "\r\n").strip());

    assertThat(project.sh(check).expect(0)).doesNotContain("::error");
    assertThat(repo.path(FOLDER + "javaimports.patch")).doesNotExist();
    assertThat(SarifConsumer.read(repo.path(FOLDER + "javaimports.sarif")).getResults()).isEmpty();
    assertThat(repo.path(FOLDER + "javaimports-checkstyle.xml"))
        .content(UTF_8)
        .doesNotContain("<file");
  }
}
