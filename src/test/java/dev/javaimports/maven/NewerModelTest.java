package dev.javaimports.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.javaimports.project.Compilation;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.project.SourceRoot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Model version 4.1.0 without a running Maven. */
class NewerModelTest {
  private static final String TOP =
      "<groupId>g</groupId><version>1</version><packaging>pom</packaging>";
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path home) throws IOException {
    project = new TestProject(home);
    pom(".", "top", TOP);
  }

  @Test
  void coordinatesAreInferredThroughSeveralParents() throws IOException {
    pom("libs", "libs", "<parent/><packaging>pom</packaging>");
    pom("libs/core", "core", "<parent/>");
    pom(
        "app",
        "app",
        "<parent/><dependencies><dependency><artifactId>core</artifactId></dependency></dependencies>");

    project.workspace("app").requireAllRoots();
    assertThat(project.classPath(project.main("app")))
        .containsExactly("libs/core/src/main/java DIRECT");
  }

  @Test
  void subprojectsAreDiscoveredUnlessListed() throws IOException {
    pom("one", "one", "<parent/>");
    assertThat(project.workspace(".").modules()).hasSize(2);
    pom("two", "two", "<parent/>");
    assertThat(project.workspace(".").modules()).hasSize(3);
    pom(".", "top", TOP + "<subprojects><subproject>two</subproject></subprojects>");
    assertThat(project.workspace(".").modules())
        .extracting(module -> module.layout().directory())
        .containsExactly(project.directory, project.directory.resolve("two"));
  }

  @Test
  void eachSourceHasItsScopeLevelAndPatterns() throws IOException {
    sources(
        """
        <source><directory>${project.basedir}/later</directory><targetVersion>17</targetVersion></source>
        <source><targetVersion>11</targetVersion><excludes><exclude>**/tpl/**</exclude></excludes></source>
        <source><scope>test</scope><directory>checks</directory></source>
        <source><lang>resources</lang><directory>data</directory></source>
        <source><directory>off</directory><enabled>false</enabled></source>
        """);

    assertThat(project.module("app").writtenRoots())
        .extracting(SourceRoot::directory)
        .containsExactly(inApp("src/main/java"), inApp("checks"), inApp("later"));
    List<Compilation> all = project.module("app").compilations(null);
    assertThat(all.get(0).level()).isEqualTo(new JavaLevel(11, true));
    assertThat(all.get(2).level()).isEqualTo(new JavaLevel(17, true));
    assertThat(all.get(0).roots().get(0).compiles(inApp("src/main/java/tpl/A.java"))).isFalse();
    assertThat(all.get(2).roots().get(0).compiles(inApp("later/tpl/A.java"))).isTrue();
  }

  @Test
  void whatIsNotUnderstoodFailsAGate() throws IOException {
    for (String entries :
        List.of(
            "<source><directory>${unknown}</directory></source>",
            "<source><includes><include>regex:.*</include></includes></source>",
            "<source><module>a</module></source><source><module>b</module></source>")) {
      sources(entries);
      assertThatThrownBy(project.workspace(".")::requireAllRoots)
          .hasMessageContaining("cannot read");
    }
  }

  private Path inApp(String path) {
    return project.directory.resolve("app").resolve(path);
  }

  private void sources(String entries) throws IOException {
    pom("app", "app", "<parent/><build><sources>" + entries + "</sources></build>");
  }

  private void pom(String folder, String name, String body) throws IOException {
    project.write(
        folder + "/pom.xml",
        "<project><modelVersion>4.1.0</modelVersion><artifactId>%s</artifactId>%s</project>"
            .formatted(name, body));
  }
}
