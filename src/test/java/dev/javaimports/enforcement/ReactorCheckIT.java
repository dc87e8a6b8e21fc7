package dev.javaimports.enforcement;

import static org.assertj.core.api.Assertions.assertThat;

import com.contrastsecurity.sarif.Run;
import dev.javaimports.git.Checkout;
import dev.javaimports.report.SarifConsumer;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a direct check of several modules says and writes. */
@Tag("slow")
class ReactorCheckIT {
  @Test
  void namesTheModulesAtFaultAndWritesOneSarifFile(@TempDir Path temporary) throws IOException {
    Checkout repo = Shop.createReactor(Shop.sandbox(temporary).init("repo"));
    String check =
        "mvn -T2 javaimports:check -Djavaimports.reports=sarif -Djavaimports.sarifFile=all.sarif";

    String output = repo.sh(check).expect(1);
    assertThat(output).contains("Modules at fault: core, web\n", "do not resume");
    assertThat(Shop.printedCommand(output)).doesNotContain("sarif");
    assertThat(
            SarifConsumer.read(repo.path("web/target/javaimports/javaimports.sarif")).getResults())
        .hasSize(1);
    Run all = SarifConsumer.read(repo.path("all.sarif"));
    assertThat(all.getResults()).hasSize(2);

    SarifConsumer.applyFixes(all, repo.folder());
    repo.sh(check).expect(0);
    assertThat(SarifConsumer.read(repo.path("all.sarif")).getResults()).isEmpty();

    repo.sh(check + " -Djavaimports.since=unknown").expect(1);
    assertThat(repo.path("all.sarif")).doesNotExist();
  }

  /** Like mvnd, Maven's option -l replaces System.out and leaves the file descriptor alone. */
  @Test
  void withThePropertyOfMvndAnnotationsFollowMavensOutput(@TempDir Path temporary) {
    Checkout repo = Shop.create(Shop.sandbox(temporary).init("repo"));
    String check = "mvn -l log javaimports:check -Djavaimports.reports=github";

    assertThat(repo.sh("MAVEN_OPTS=\"$MAVEN_OPTS -Dmvnd.home=.\" " + check).expect(1))
        .doesNotContain("::error");
    assertThat(repo.read("log")).contains("::error file=" + Shop.file("Legacy"));
  }
}
