package dev.javaimports.enforcement;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.git.Checkout;
import dev.javaimports.report.SarifConsumer;
import dev.javaimports.testing.CurrentTool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of the manual's CI recipes, starting from an empty local repository. */
@Tag("slow")
class CiRecipesIT {
  /** The commands that install the plugin, and the one that checks. */
  private record Recipe(String install, String check) {
    static Recipe under(String heading) throws IOException {
      List<String> commands =
          Shop.documentedBlock(heading)
              .lines()
              .map(line -> line.replaceFirst("^ *(- )?", ""))
              .filter(line -> line.matches("(\\w+=|git |mvn ).*"))
              .toList();
      int last = commands.size() - 1;
      return new Recipe(String.join("\n", commands.subList(0, last)), commands.get(last));
    }
  }

  @Test
  void eachRecipeWorksOnAFreshRunner(@TempDir Path temporary) throws IOException {
    Recipe github = Recipe.under("### GitHub Actions");
    Recipe gitlab = Recipe.under("### GitLab");
    Recipe jenkins = Recipe.under("### Jenkins");
    // They install alike, so one build of the plugin stands for all three.
    assertThat(List.of(gitlab.install(), jenkins.install())).containsOnly(github.install());

    Checkout sandbox = Shop.sandbox(temporary, temporary.resolve("local"));
    Checkout published = Shop.copyOfThisProject(sandbox);
    published.commit();
    Checkout origin = Shop.createReactor(sandbox.init("origin"));
    String base = origin.commit();
    sandbox.git("clone", "--quiet", "origin", "job");
    Checkout job =
        sandbox
            .in("job")
            .with("TMPDIR", sandbox.folder().toString())
            .with("JAVAIMPORTS_URL", published.folder().toUri().toString())
            .with("JAVAIMPORTS_REF", "main")
            .with("GITHUB_BASE_REF", "main")
            .with("CHANGE_TARGET", "main")
            .with("CI_MERGE_REQUEST_DIFF_BASE_SHA", base);
    Shop.writeFaulty(job.in("core"), "New");
    job.commit();

    job.sh("set -e\n" + github.install() + "\nln -s \"$clone\" ../clone").expect(0);
    // Only install writes this file, so the plugin did not come from the mirror.
    assertThat(
            sandbox.path("local/dev/javaimports/javaimports-maven-plugin/maven-metadata-local.xml"))
        .exists();

    assertThat(job.sh(github.check()).expect(1))
        .contains("\n::error file=core/" + Shop.file("New"));
    String upload = Shop.documented("          sarif_file: ").replace("sarif_file:", "").strip();
    assertThat(SarifConsumer.read(job.path(upload)).getResults()).hasSize(1);

    assertThat(Shop.reported(job.sh(jenkins.check()).expect(1))).containsExactly("New");
    assertThat(job.read("core/target/javaimports/javaimports-checkstyle.xml")).contains("New.java");

    job.sh(gitlab.check()).expect(1);
    job.git("apply", "core/target/javaimports/javaimports.patch");
    assertThat(job.in("core").read(Shop.file("New"))).isEqualTo(Shop.clean("New"));

    String deploy = Shop.documented("mvn -Dquick -Pplugin-only deploy");
    sandbox
        .in("clone")
        .sh(deploy.replace("ID::URL", "team::" + sandbox.path("team").toUri()))
        .expect(0);
    assertThat(sandbox.path("team/dev/javaimports"))
        .isDirectoryRecursivelyContaining("glob:**.jar");
  }

  @Test
  void actionlintAcceptsTheWorkflow(@TempDir Path temporary) throws IOException {
    Path actionlint = CurrentTool.named("TEST_ACTIONLINT").resolve("bin/actionlint");
    Checkout sandbox = Checkout.sandbox(temporary);
    Path workflow = sandbox.write("imports.yml", Shop.documentedBlock("### GitHub Actions"));

    assertThat(sandbox.run(List.of(actionlint.toString(), workflow.toString())).expect(0))
        .isEmpty();
  }
}
