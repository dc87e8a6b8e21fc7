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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The installed hook, run by real commits. The project is below the git root. */
@Tag("slow")
class GitHookIT {
  private static final String PROJECT = "my shop";
  private static final String COMMIT = "git commit --quiet --message Change";

  private Checkout sandbox;
  private Checkout repo;
  private Checkout project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    sandbox = Shop.sandbox(temporary);
    repo = sandbox.init("repo");
    project = Shop.create(repo.in(PROJECT));
    writeClean(project, "Cart");
    writeClean(project, "Till");
    repo.commit();
  }

  @ParameterizedTest
  @CsvSource({
    "javaimports --install-hook, javaimports --uninstall-hook",
    "mvn -q javaimports:install-hook, mvn -q javaimports:uninstall-hook"
  })
  void aCommitIsRefusedAndThenAcceptedAfterThePrintedCommand(String install, String uninstall) {
    String existing = "#!/bin/sh\necho the old hook ran\n";
    repo.git("config", "core.hooksPath", ".git/team-hooks");
    repo.script(".git/team-hooks/pre-commit", existing);
    project.sh(install + " && " + install).expect(0);
    writeFaulty(project, "Cart");
    repo.git("add", ".");

    String refusal = repo.sh(COMMIT).expect(1);
    assertThat(reported(refusal)).containsExactly("Cart");
    assertThat(refusal).containsOnlyOnce("missing import java.util.ArrayList");

    writeFaulty(project, "Unrelated");
    repo.write("notes.txt", "so that the commit is not empty");
    repo.git("add", "notes.txt");
    repo.sh(printedCommand(refusal)).expect(0);
    repo.git("add", "--update");
    assertThat(repo.sh(COMMIT).expect(0)).contains("the old hook ran");
    assertThat(repo.git("show", "HEAD:" + PROJECT + "/" + file("Cart")))
        .isEqualTo(Shop.clean("Cart").strip());
    assertThat(project.read(file("Legacy"))).isEqualTo(Shop.faulty("Legacy"));
    assertThat(project.read(file("Unrelated"))).isEqualTo(Shop.faulty("Unrelated"));

    project.sh(uninstall).expect(0);
    assertThat(repo.read(".git/team-hooks/pre-commit")).isEqualTo(existing);
  }

  @ParameterizedTest
  @CsvSource({"javaimports --install-hook", "mvn -q javaimports:install-hook"})
  void commitAllInALinkedWorkTreeIsJudgedAndFixedThere(String install) {
    project.sh(install).expect(0);
    repo.git("worktree", "add", "-q", "../second");
    Checkout second = sandbox.in("second").in(PROJECT);
    second.write(file("Cart"), Shop.faulty("Cart") + "// changed\n");

    String refusal = second.sh(COMMIT + " --all").expect(1);
    assertThat(reported(refusal)).containsExactly("Cart");

    second.sh(printedCommand(refusal)).expect(0);
    second.sh(COMMIT + " --all").expect(0);
  }

  @Test
  void aPartialCommitIsJudgedOnlyOnItsFiles() {
    project.sh("javaimports --install-hook").expect(0);
    writeFaulty(project, "Cart");
    repo.git("add", ".");

    writeFaulty(project, "Till");
    assertThat(reported(project.sh(COMMIT + " " + file("Till")).expect(1))).containsExactly("Till");

    project.write(file("Till"), Shop.clean("Till") + "// changed\n");
    assertThat(project.sh(COMMIT + " " + file("Till")).expect(0)).isEmpty();
  }

  @Test
  void aSubmoduleHasItsOwnHook() {
    Checkout outer = sandbox.init("outer");
    outer.git("submodule", "add", "-q", "../repo", "lib");
    Checkout inner = outer.in("lib").in(PROJECT);
    inner.sh("javaimports --install-hook").expect(0);
    writeFaulty(inner, "Cart");

    assertThat(reported(inner.sh(COMMIT + " --all").expect(1))).containsExactly("Cart");
    outer.sh(COMMIT).expect(0);
  }

  @Test
  void theFirstCommitIsChecked() {
    Checkout fresh = Shop.create(sandbox.init("fresh"));
    fresh.sh("javaimports --install-hook && git add .").expect(0);

    assertThat(reported(fresh.sh(COMMIT).expect(1))).containsExactly("Legacy");
  }

  @Test
  void aTrackedHookWorksInOtherClones() {
    repo.git("config", "core.hooksPath", "hooks");
    project.sh("javaimports --install-hook").expect(0);
    repo.commit();
    assertThat(repo.read("hooks/pre-commit"))
        .doesNotContain(Shop.HOME.toString(), sandbox.folder().toString());
    sandbox.git("clone", "--quiet", "--config=core.hooksPath=hooks", "repo", "other");
    Checkout other = sandbox.in("other");
    String withoutTheTool = "PATH=/usr/bin:/bin " + COMMIT + " --all";
    writeFaulty(project, "Cart");
    writeFaulty(other.in(PROJECT), "Cart");

    assertThat(reported(repo.sh(withoutTheTool).expect(1))).containsExactly("Cart");
    assertThat(reported(other.sh(COMMIT + " --all").expect(1))).containsExactly("Cart");
    assertThat(other.sh(withoutTheTool).expect(0)).contains("javaimports is not installed");

    project.sh("javaimports --uninstall-hook").expect(0);
    assertThat(repo.git("config", "--local", "--list")).doesNotContain("javaimports");
  }

  @Test
  void aTrackedHookOfMavensHasNoPathOfThisMachine() {
    repo.git("config", "core.hooksPath", "hooks");
    project.sh("mvn -q javaimports:install-hook").expect(0);
    writeFaulty(project, "Cart");

    assertThat(repo.read("hooks/pre-commit"))
        .contains("exec mvn -B -q javaimports:check -Djavaimports.staged=true\n");
    assertThat(reported(repo.sh(COMMIT + " --all").expect(1))).containsExactly("Cart");
  }
}
