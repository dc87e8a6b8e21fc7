package dev.javaimports.maven;

import static dev.javaimports.maven.TestProject.dependencies;
import static dev.javaimports.maven.TestProject.dependency;
import static dev.javaimports.maven.TestProject.dependsOn;
import static dev.javaimports.maven.TestProject.modules;
import static dev.javaimports.maven.TestProject.parent;
import static dev.javaimports.maven.TestProject.pomText;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.maven.offline.MavenWorkspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassPathTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path home) throws IOException {
    project = new TestProject(home);
  }

  @Test
  void followsTheCompilersScopes() throws IOException {
    for (String name : List.of("provided", "runtime", "test", "deep", "deep-runtime", "optional")) {
      project.install(name, "1", "");
    }
    project.install(
        "compile",
        "1",
        dependencies(
            dependency("deep", "1", ""),
            dependency("deep-runtime", "1", "<scope>runtime</scope>"),
            dependency("optional", "1", "<optional>true</optional>")));
    project.pom(
        ".",
        dependencies(
            Stream.of("compile", "provided", "runtime", "test")
                .map(scope -> dependency(scope, "1", "<scope>" + scope + "</scope>"))
                .toArray(String[]::new)));

    assertThat(project.classPath(project.main(".")))
        .containsExactly("compile-1.jar DIRECT", "deep-1.jar TRANSITIVE", "provided-1.jar DIRECT");
    assertThat(project.classPath(project.tests(".")))
        .containsExactly(
            "src/main/java MODULE",
            "compile-1.jar DIRECT",
            "deep-1.jar TRANSITIVE",
            "deep-runtime-1.jar TRANSITIVE",
            "provided-1.jar DIRECT",
            "runtime-1.jar DIRECT",
            "test-1.jar DIRECT");
  }

  @Test
  void appliesBomsExclusionsAndTheNearestVersion() throws IOException {
    project.install("bom", "1", managed(dependency("lib", "2", "")));
    project.install("lib", "2", dependsOn("shared", "unwanted"));
    project.install("shared", "3", "");
    String exclusion =
        "<exclusions><exclusion><groupId>g</groupId><artifactId>unwanted</artifactId></exclusion></exclusions>";
    project.pom(
        ".",
        managed(dependency("bom", "1", "<type>pom</type><scope>import</scope>"))
            + dependencies(dependency("lib", "", exclusion), dependency("shared", "3", "")));

    assertThat(project.classPath(project.main(".")))
        .containsExactly("lib-2.jar DIRECT", "shared-3.jar DIRECT");
    assertThat(TestProject.warningsOf(project.module("."))).isEmpty();
  }

  @Test
  void readsASiblingAndItsDependenciesFromSourceThoughItIsInstalled() throws IOException {
    project.install("core", "1", dependsOn("yesterday"));
    project.install("today", "1", "");
    project.pom(".", modules("core", "app"));
    project.pom("core", dependsOn("today"));
    project.pom(
        "app",
        dependencies(
            dependency("core", "1", ""),
            dependency("core", "1", "<type>test-jar</type><scope>test</scope>")));

    assertThat(project.classPath(project.main("app")))
        .containsExactly("core/src/main/java DIRECT", "today-1.jar TRANSITIVE");
    assertThat(project.classPath(project.tests("app"))).contains("core/src/test/java DIRECT");
    assertThat(TestProject.warningsOf(project.module("app"))).isEmpty();
  }

  @Test
  void anotherVersionOfASiblingIsAJar() throws IOException {
    project.install("core", "0.9", "");
    project.pom(".", modules("core", "app"));
    project.pom("core", "");
    project.pom("app", dependencies(dependency("core", "0.9", "")));
    assertThat(project.classPath(project.main("app"))).containsExactly("core-0.9.jar DIRECT");
  }

  @Test
  void resolvesARevisionPropertyAndABomOfTheReactor() throws IOException {
    String version = "${revision}";
    String child = parent("top", version, "..");
    project.write(
        "pom.xml",
        pomText(
            "top",
            version,
            modules("bom", "core", "app")
                + "<properties><revision>2-SNAPSHOT</revision></properties>"));
    project.write(
        "bom/pom.xml", pomText("bom", version, child + managed(dependency("core", version, ""))));
    project.write("core/pom.xml", pomText("core", version, child));
    String bom = managed(dependency("bom", version, "<type>pom</type><scope>import</scope>"));
    project.write(
        "app/pom.xml",
        pomText("app", version, child + bom + dependencies(dependency("core", "", ""))));

    assertThat(project.classPath(project.main("app"))).containsExactly("core/src/main/java DIRECT");
  }

  @Test
  void aProfileOfTheSettingsSuppliesProperties() throws IOException {
    project.install("lib", "4", "");
    project.settings(
        """
        <profiles><profile><id>mine</id><activation><jdk>[17,)</jdk></activation>
        <properties><lib.version>4</lib.version></properties></profile></profiles>
        """);
    project.pom(".", dependencies(dependency("lib", "${lib.version}", "")));
    assertThat(project.classPath(project.main("."))).containsExactly("lib-4.jar DIRECT");
  }

  @Test
  void anAbsentJarGivesOneWarningWithTheCommandThatFetchesIt() throws IOException {
    project.install("present", "1", "");
    project.pom(
        ".",
        dependencies(
            dependency("absent", "1", "<scope>test</scope>"), dependency("present", "1", "")));

    assertThat(TestProject.warningsOf(project.module(".")))
        .singleElement()
        .asString()
        .contains("not in the local repository", "mvn dependency:get -Dartifact=g:absent:1");
    assertThat(project.main(".").missingDependencies()).isEmpty();
    assertThat(project.tests(".").missingDependencies()).containsExactly("g:absent:1");
    assertThat(project.classPath(project.main("."))).containsExactly("present-1.jar DIRECT");
  }

  @Test
  void aJarWithoutItsPomIsUsedAndStillCountsAsMissingInEveryModule() throws IOException {
    TestProject.emptyJar(project.installed("lib", "1", "jar"));
    project.pom(".", modules("one", "two"));
    project.pom("one", dependsOn("lib"));
    project.pom("two", dependsOn("lib"));

    MavenWorkspace workspace = project.workspace(".");
    assertThat(workspace.modules().subList(1, 3))
        .map(module -> workspace.compilations(module, null).get(0))
        .allSatisfy(
            main -> {
              assertThat(project.classPath(main)).containsExactly("lib-1.jar DIRECT");
              assertThat(main.missingDependencies()).containsExactly("g:lib:1");
            });
  }

  @Test
  void goesOnPastARangeOrAParentThatCannotBeResolved() throws IOException {
    project.install("orphan", "1", parent("absent", "1", ""));
    project.install("present", "1", "");
    project.pom(
        ".",
        dependencies(
            dependency("ranged", "[1,2)", ""),
            dependency("orphan", "1", ""),
            dependency("present", "1", "")));

    assertThat(project.main(".").missingDependencies())
        .containsExactlyInAnyOrder("g:ranged:[1,2)", "g:orphan:1");
    assertThat(project.classPath(project.main("."))).contains("present-1.jar DIRECT");
  }

  @Test
  void writesNothingToTheLocalRepository() throws IOException {
    project.install("lib", "1-SNAPSHOT", dependsOn("absent"));
    project.pom(".", dependencies(dependency("lib", "1-SNAPSHOT", "")));
    List<Path> before = repositoryFiles();

    assertThat(project.classPath(project.main("."))).containsExactly("lib-1-SNAPSHOT.jar DIRECT");
    assertThat(repositoryFiles()).isEqualTo(before);
  }

  private List<Path> repositoryFiles() throws IOException {
    try (Stream<Path> files = Files.walk(project.repository)) {
      return files.sorted().toList();
    }
  }

  private static String managed(String dependency) {
    return "<dependencyManagement>" + dependencies(dependency) + "</dependencyManagement>";
  }

  @Test
  void theDetectedSystemIsKnownInThePomsOfDependencies() throws IOException {
    project.write(".mvn/jvm.config", "-Dos.name=\"Mac OS X\" -Dos.arch=aarch64");
    project.install("native", "1", "");
    TestProject.emptyJar(project.repository.resolve("g/native/1/native-1-osx-aarch_64.jar"));
    project.install(
        "net",
        "1",
        dependencies(
            dependency("native", "1", "<classifier>${os.detected.classifier}</classifier>")));
    project.pom(".", TestProject.dependsOn("net"));

    assertThat(project.classPath(project.main(".")))
        .containsExactly("net-1.jar DIRECT", "native-1-osx-aarch_64.jar TRANSITIVE");
  }

  @Test
  void aReactorHasOneWarningForAllThatIsMissing() throws IOException {
    project.pom(".", TestProject.modules("one", "two"));
    project.pom("one", TestProject.dependsOn("a", "b", "c", "d"));
    project.pom("two", TestProject.dependsOn("d", "e", "f", "h"));
    MavenWorkspace workspace = project.workspace(".");
    workspace.modules().forEach(module -> workspace.compilations(module, null));

    assertThat(workspace.dependencyWarning())
        .singleElement()
        .asString()
        .contains("7 dependencies", "g:a:1", "and 2 more")
        .containsOnlyOnce("mvn dependency:");
  }
}
