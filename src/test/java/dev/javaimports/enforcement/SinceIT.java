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
import org.junit.jupiter.params.provider.EnumSource;

/** Only what changed is checked, by the command line and by Maven alike. */
@Tag("slow")
class SinceIT {
  enum Tool {
    COMMAND_LINE("javaimports --check . --since=", 2),
    MAVEN("mvn -q javaimports:check -Djavaimports.since=", 1);

    private final String command;
    private final int usageStatus;

    Tool(String command, int usageStatus) {
      this.command = command;
      this.usageStatus = usageStatus;
    }

    String findings(Checkout project, String ref) {
      return project.sh(command + ref).expect(1);
    }

    String refusal(Checkout project, String ref) {
      return project.sh(command + ref).expect(usageStatus);
    }
  }

  private Checkout sandbox;
  private Checkout repo;

  @BeforeEach
  void createBranch(@TempDir Path temporary) {
    sandbox = Shop.sandbox(temporary);
    repo = sandbox.init("repo");
    Shop.create(repo.in("my shop"));
    writeFaulty(repo.in("my shop"), "Moved");
    writeClean(repo.in("my shop"), "Edited");
    repo.commit();
    repo.git("checkout", "-qb", "topic");
  }

  @ParameterizedTest
  @EnumSource
  void thePrintedCommandFixesTheChangedFilesAndNoOthers(Tool tool) {
    Checkout project = repo.in("my shop");
    writeFaulty(project, "Committed");
    project.git("mv", file("Moved"), file("Renamed"));
    repo.commit();
    writeFaulty(project, "Edited");
    project.write(file("Größe und Maß"), Shop.faulty("Size"));

    String output = tool.findings(project, "main");
    assertThat(reported(output)).containsExactly("Committed", "Edited", "Größe und Maß", "Renamed");

    project.sh(printedCommand(output)).expect(0);
    project.sh(tool.command + "main").expect(0);
    assertThat(project.read(file("Edited"))).isEqualTo(Shop.clean("Edited"));
    assertThat(project.read(file("Legacy"))).isEqualTo(Shop.faulty("Legacy"));
  }

  @ParameterizedTest
  @EnumSource
  void worksInALinkedWorkTreeReachedThroughALink(Tool tool) {
    repo.git("worktree", "add", "-q", "../second");
    sandbox.link("link", "second/my shop");
    writeFaulty(sandbox.in("link"), "New");

    assertThat(reported(tool.findings(sandbox.in("link"), "main"))).containsExactly("New");
  }

  @ParameterizedTest
  @EnumSource
  void worksInASubmoduleAndInTheProjectAroundIt(Tool tool) {
    Checkout outer = sandbox.init("outer");
    String modules = "<packaging>pom</packaging><modules><module>lib/my shop</module></modules>";
    outer.write("pom.xml", Shop.pom("outer", modules));
    outer.git("submodule", "add", "-q", "../repo", "lib");
    String base = outer.commit();
    writeFaulty(outer.in("lib/my shop"), "New");

    assertThat(reported(tool.findings(outer.in("lib/my shop"), "HEAD"))).containsExactly("New");
    outer.in("lib").commit();
    assertThat(reported(tool.findings(outer, base))).containsExactly("New");
  }

  @Test
  void everythingIsNewBeforeTheFirstCommit() {
    Checkout fresh = Shop.create(sandbox.init("fresh"));

    assertThat(reported(Tool.COMMAND_LINE.findings(fresh, "HEAD"))).containsExactly("Legacy");
  }

  @ParameterizedTest
  @EnumSource
  void whatGitCannotAnswerIsAnErrorWithTheRemedy(Tool tool) {
    repo.commit();
    Checkout clone = repo.shallowClone("clone").in("my shop");
    clone.git("fetch", "-q", "--depth=1", "origin", "main:refs/remotes/origin/main");

    assertThat(tool.refusal(repo.in("my shop"), "mian")).contains("'mian'", "git fetch");
    assertThat(tool.refusal(clone, "origin/main")).contains("shallow", "git fetch --unshallow");
    assertThat(tool.refusal(Shop.create(sandbox.in("plain")), "main"))
        .contains("is not in a git repository");
  }

  @ParameterizedTest
  @EnumSource
  void aChangedFileOutsideASparseCheckoutGetsAWarning(Tool tool) {
    Checkout project = repo.in("my shop");
    project.write("src/test/java/shop/Hidden.java", Shop.faulty("Hidden"));
    repo.commit();
    repo.git("sparse-checkout", "set", "my shop/src/main");

    assertThat(project.sh(tool.command.replace(" -q", "") + "main").expect(0))
        .containsOnlyOnce("Hidden.java: changed, but outside the sparse checkout");
  }
}
