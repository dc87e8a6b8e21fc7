package dev.javaimports.enforcement;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.git.Checkout;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real release plugin releases a project that has the manual's ratchet. */
@Tag("slow")
class ReleaseIT {
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId>
        <artifactId>released</artifactId>
        <version>1-SNAPSHOT</version>
        <packaging>pom</packaging>
        <scm><developerConnection>scm:git:file://%s</developerConnection></scm>
        <distributionManagement>
          <repository><id>releases</id><url>%s</url></repository>
        </distributionManagement>
        %s
      </project>
      """;

  /** The versions that this project's own build has fetched. */
  private static final String PINNED =
      """
      <plugin><artifactId>maven-install-plugin</artifactId><version>3.1.4</version></plugin>
      <plugin><artifactId>maven-deploy-plugin</artifactId><version>3.1.4</version></plugin>
      """;

  @Test
  void theRatchetSurvivesARelease(@TempDir Path temporary) throws IOException {
    Checkout sandbox = Shop.sandbox(temporary);
    Path origin = sandbox.init("origin.git", "--bare").folder();
    Checkout repo = sandbox.init("repo");
    String ratchet =
        Shop.documentedBlock("## 1. Bind the check in the parent POM")
            .replace("</plugins>", PINNED + "</plugins>");
    repo.write(".gitignore", "target/\n");
    repo.write("pom.xml", POM.formatted(origin, sandbox.path("releases").toUri(), ratchet));
    repo.commit();
    repo.git("remote", "add", "origin", origin.toString());
    repo.git("push", "--quiet", "--set-upstream", "origin", "main");

    repo.sh("mvn release:prepare release:perform -DpreparationGoals=verify").expect(0);

    assertThat(sandbox.path("releases/example/released/1/released-1.pom")).exists();
    // Without the recipe's arguments, the same clone cannot be built.
    assertThat(repo.in("target/checkout").sh("mvn verify").expect(1))
        .contains("Git does not know the commit or ref 'origin/main'");
  }
}
