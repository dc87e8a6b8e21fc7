package dev.javaimports.enforcement;

import static dev.javaimports.enforcement.Shop.file;
import static dev.javaimports.enforcement.Shop.printedCommand;
import static dev.javaimports.enforcement.Shop.reported;
import static dev.javaimports.enforcement.Shop.writeClean;
import static dev.javaimports.enforcement.Shop.writeFaulty;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.git.Checkout;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists of files, as hooks and shell pipelines give them. */
class FileListIT {
  private Checkout repo;

  @BeforeEach
  void changeFilesThatAreNotToBeChecked(@TempDir Path temporary) {
    repo = Shop.create(Shop.sandbox(temporary).init("repo"));
    writeFaulty(repo, "Deleted");
    repo.commit();
    String excludes = "<javaimports.excludes>**/Excluded.java</javaimports.excludes>";
    repo.write("pom.xml", Shop.pom("shop", "<properties>" + excludes + "</properties>"));
    repo.write("notes.txt", "class Notes {");
    writeFaulty(repo, "Excluded");
    repo.git("rm", "-q", file("Deleted"));
  }

  @Test
  void otherDeletedAndExcludedFilesAreSkippedQuietly() {
    String files = String.join(" ", "notes.txt", file("Deleted"), file("Excluded"));

    assertThat(
            repo.sh("printf '%s\\n' " + files + " | javaimports --check --files-from -").expect(0))
        .isEmpty();
    assertThat(repo.sh("javaimports --check " + files).expect(0)).isEmpty();
    assertThat(
            repo.sh("mvn -q javaimports:check -Djavaimports.files=" + files.replace(' ', ','))
                .expect(0))
        .doesNotContain(".java");
  }

  @Test
  void anEmptyListIsSuccess() {
    assertThat(repo.sh(": | javaimports --check --files-from -").expect(0)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--files-from ", "@"})
  void aListMayBeAPipeWithAName(String option) {
    writeFaulty(repo, "Listed");

    assertThat(
            repo.sh("echo " + file("Listed") + " | javaimports --check " + option + "/dev/stdin")
                .expect(1))
        .contains("Listed.java");
  }

  /** Without {@code -z}, git quotes a name that is not plain ASCII. */
  @ParameterizedTest
  @ValueSource(strings = {"", "-z"})
  void oddNamesPassThroughTheListAndThePrintedCommand(String option) {
    String name = "Größe \"und\" $(touch hit)";
    repo.write(file(name), Shop.faulty("Size"));
    repo.git("add", ".");

    String output =
        repo.sh("git diff --name-only " + option + " HEAD | javaimports --check --files-from -")
            .expect(1);
    assertThat(reported(output)).containsExactly(name);

    repo.sh(printedCommand(output)).expect(0);
    assertThat(repo.read(file(name))).isEqualTo(Shop.clean("Size"));
    assertThat(repo.read(file("Legacy"))).isEqualTo(Shop.faulty("Legacy"));
    assertThat(repo.path("hit")).doesNotExist();
  }

  @Test
  void theDocumentedPipelineChainsUnderSetE() {
    repo.git("update-ref", "refs/remotes/origin/main", "HEAD");
    String script = "set -e\n" + Shop.documented("git diff --name-only") + "\necho next rule";
    writeFaulty(repo, "Cart");
    repo.commit();
    assertThat(repo.sh(script).expect(1)).contains("Cart.java").doesNotContain("next rule");

    writeClean(repo, "Cart");
    assertThat(repo.sh(script).expect(0)).isEqualTo("next rule\n");
  }
}
