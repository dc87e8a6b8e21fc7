package dev.javaimports.maven;

import static dev.javaimports.maven.TestProject.dependencies;
import static dev.javaimports.maven.TestProject.dependency;
import static dev.javaimports.maven.TestProject.dependsOn;
import static dev.javaimports.maven.TestProject.modules;
import static dev.javaimports.maven.TestProject.parent;
import static dev.javaimports.maven.TestProject.plugin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.javaimports.cache.Cache;
import dev.javaimports.maven.model.MavenModelException;
import dev.javaimports.maven.offline.MavenWorkspace;
import dev.javaimports.options.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MavenWorkspaceTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path home) throws IOException {
    project = new TestProject(home);
  }

  @Test
  void findsNothingOutsideAMavenProject() {
    Cache cache = new Cache(project.directory.resolve("cache"));
    assertThat(MavenWorkspace.find(project.directory.resolve("A.java"), null, cache)).isEmpty();
  }

  @Test
  void findsTheOutermostAggregatorThoughItIsNobodysParent() throws IOException {
    project.pom(".", modules("libs", "app"));
    project.pom("libs", modules("core"));
    project.pom("libs/core", "");
    project.pom("app", "");

    MavenWorkspace workspace = project.workspace("libs/core/src/main/java/NotYetSaved.java");

    assertThat(workspace.directory()).isEqualTo(project.directory);
    assertThat(workspace.modules())
        .map(module -> module.layout().directory().getFileName().toString())
        .containsExactly("project", "libs", "core", "app");
  }

  @Test
  void findsAnAggregatorBesideItsModules() throws IOException {
    project.pom("build", modules("../core", "../app"));
    project.pom("core", "");
    project.pom("app", parent("build", "1", "../build") + dependsOn("core"));
    assertThat(project.classPath(project.main("app"))).containsExactly("core/src/main/java DIRECT");
  }

  @Test
  void aProjectThatMerelyLiesInAnotherStandsAlone() throws IOException {
    project.pom(".", modules("app"));
    project.pom("app", "");
    project.pom("samples/one", "");
    assertThat(project.workspace("samples/one").modules()).hasSize(1);
  }

  @Test
  void aModuleOfAnInactiveProfileSeesItsSiblings() throws IOException {
    project.pom(
        ".",
        modules("core")
            + "<profiles><profile><id>all</id><modules><module>extra</module></modules></profile></profiles>");
    project.pom("core", "");
    project.pom("extra", dependsOn("core"));

    assertThat(project.workspace(".").modules()).hasSize(2);
    assertThat(project.classPath(project.main("extra")))
        .containsExactly("core/src/main/java DIRECT");
  }

  @Test
  void namesABrokenPom() throws IOException {
    project.pom(".", modules("app"));
    Path broken = project.write("app/pom.xml", "<project><modelVersion>4.0.0</project>");
    assertThatThrownBy(() -> project.workspace("."))
        .isInstanceOf(MavenModelException.class)
        .hasMessageContainingAll(broken.toString(), "Correct the POM");
  }

  @Test
  void namesABrokenAggregatorInsteadOfOverlookingIt() throws IOException {
    Path broken = project.pom(".", modules("app") + "<unclosed>");
    project.pom("app", "");
    assertThatThrownBy(() -> project.workspace("app"))
        .isInstanceOf(MavenModelException.class)
        .hasMessageContaining(broken.toString());
  }

  @Test
  void namesBrokenSettings() throws IOException {
    project.pom(".", "");
    project.settings("<unclosed>");
    assertThatThrownBy(() -> project.workspace("."))
        .isInstanceOf(MavenModelException.class)
        .hasMessageContaining("settings.xml");
  }

  @Test
  void takesWhatThePomsSayWithoutTheirParentOrBom() throws IOException {
    String bom =
        "<dependencyManagement>"
            + dependencies(
                dependency("bom", "${bom.version}", "<type>pom</type><scope>import</scope>"))
            + "</dependencyManagement>";
    project.install("present", "1", "");
    project.pom(".", parent("company", "7", "") + bom + modules("core", "app"));
    project.pom("core", "");
    String managed = "<dependency><groupId>g</groupId><artifactId>%s</artifactId></dependency>";
    project.pom(
        "app",
        parent("project", "1", "..")
            + dependencies(
                managed.formatted("core"),
                managed.formatted("managed"),
                dependency("present", "1", "")));

    assertThat(project.classPath(project.main("app")))
        .hasSize(2)
        .first()
        .asString()
        .contains("core/src/main/java");
    assertThat(TestProject.warningsOf(project.module("app")))
        .singleElement()
        .asString()
        .contains("g:company:7:pom", "g:bom:", "g:managed:", "mvn dependency:resolve");
  }

  @Test
  void readsAParentOnceItIsFetched() throws IOException {
    project.pom(".", parent("company", "7", ""));
    assertThat(project.main(".").missingDependencies()).containsExactly("g:company:7:pom");

    project.install("company", "7", "<packaging>pom</packaging>");

    assertThat(project.main(".").missingDependencies()).isEmpty();
  }

  @Test
  void refusesTwoModulesWithTheSameCoordinates() throws IOException {
    project.pom(".", modules("one/app", "two/app"));
    project.pom("one/app", "");
    project.pom("two/app", "");
    assertThatThrownBy(() -> project.workspace(".")).hasMessageContaining("same coordinates");
  }

  @Test
  void theGivenRepositoryBeatsTheSettings() throws IOException {
    project.install("lib", "1", "");
    project.pom(".", dependsOn("lib"));
    Path other = Files.move(project.repository, project.repository.resolveSibling("other"));
    Cache cache = new Cache(project.directory.resolve("cache"));

    MavenWorkspace workspace = MavenWorkspace.find(project.directory, other, cache).orElseThrow();

    assertThat(
            TestProject.warningsOf(new TestProject.Module(workspace, workspace.modules().get(0))))
        .isEmpty();
    assertThat(TestProject.warningsOf(project.module("."))).hasSize(1);
  }

  @Test
  void readsThePluginsOptionsWithMavensPrecedence() throws IOException {
    project.arguments("-Djavaimports.wildcards=expand\n-Djavaimports.format=none");
    project.pom(
        ".",
        """
        <properties><javaimports.wildcards>keep</javaimports.wildcards>
        <javaimports.deny>java.awt.*</javaimports.deny></properties>
        """
            + plugin(
                "dev.javaimports",
                "javaimports-maven-plugin",
                """
                <configuration><format>aosp</format><order>eclipse</order><since>${unset}</since>
                <excludes><exclude>a/**</exclude><exclude>b/**</exclude></excludes></configuration>
                <executions><execution><goals><goal>check</goal></goals>
                <configuration><order>intellij</order></configuration></execution></executions>
                """));

    assertThat(project.module(".").configuration())
        .isEqualTo(
            Map.of(
                "format",
                Written.of("aosp"),
                "order",
                Written.of("intellij"),
                "excludes",
                new Written(List.of("a/**", "b/**"), true),
                "wildcards",
                Written.of("expand"),
                "deny",
                Written.of("java.awt.*")));
  }
}
