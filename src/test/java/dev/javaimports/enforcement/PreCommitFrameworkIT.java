package dev.javaimports.enforcement;

import static dev.javaimports.enforcement.Shop.file;
import static dev.javaimports.enforcement.Shop.reported;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.javaimports.git.Checkout;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real pre-commit clones this project's sources, builds them and runs both hooks. */
@Tag("slow")
class PreCommitFrameworkIT {
  private static final String COMMIT = "git commit --quiet --message Change";

  @Test
  void aFreshCloneChecksAndFixes(@TempDir Path temporary) {
    Checkout sandbox =
        Shop.sandboxWithMaven(
                temporary, "-o", "-Dmaven.repo.local=" + System.getProperty("localRepository"))
            .with("PRE_COMMIT_HOME", temporary.resolve("pre-commit").toString());
    boolean isInstalled = sandbox.sh("command -v pre-commit").status() == 0;
    if (!isInstalled) {
      System.err.println("Skipping the pre-commit test. To run it, install pre-commit.");
    }
    assumeTrue(isInstalled, "pre-commit is not on PATH");

    // As on Windows: checkouts get CRLF, and the shell is found only on PATH.
    sandbox.git("config", "--global", "core.autocrlf", "true");
    sandbox.script("bin/sh", "#!/bin/sh\necho \"$1\" >>\"$0.log\"\nexec /bin/sh \"$@\"\n");
    Checkout published = Shop.copyOfThisProject(sandbox);
    String config =
        "repos:\n- repo: %s\n  rev: '%s'\n  hooks:\n  - id: "
            .formatted(published.folder(), published.commit());

    Checkout repo = Shop.create(sandbox.init("repo"));
    repo.write(".pre-commit-config.yaml", config + "javaimports-check\n");
    repo.commit();
    repo.sh("pre-commit install").expect(0);
    Shop.writeFaulty(repo, "Cart");
    Path fixture = repo.write("src/test/resources/Fixture.java", Shop.faulty("Fixture"));
    repo.git("add", ".");
    assertThat(reported(repo.sh(COMMIT).expect(1))).containsExactly("Cart");
    assertThat(repo.read(file("Cart"))).isEqualTo(Shop.faulty("Cart"));

    repo.write(".pre-commit-config.yaml", config + "javaimports\n");
    repo.git("add", ".");
    assertThat(repo.sh(COMMIT).expect(1)).contains("files were modified by this hook");
    assertThat(repo.read(file("Cart"))).isEqualTo(Shop.clean("Cart"));
    assertThat(repo.sh(COMMIT + " --all").expect(0)).contains("Passed");
    assertThat(repo.read(file("Legacy"))).isEqualTo(Shop.faulty("Legacy"));
    assertThat(fixture).hasContent(Shop.faulty("Fixture"));
    assertThat(sandbox.read("bin/sh.log")).contains("src/pre-commit/javaimports");
  }
}
