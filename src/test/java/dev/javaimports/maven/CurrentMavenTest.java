package dev.javaimports.maven;

import static dev.javaimports.maven.TestProject.dependencies;
import static dev.javaimports.maven.TestProject.dependency;
import static dev.javaimports.maven.TestProject.plugin;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Maven 3.9, Maven 4 and their plugins have added to a build's settings. */
class CurrentMavenTest {
  private static final String PLUGINS = "org.apache.maven.plugins";

  @TempDir Path home;
  private TestProject project;

  @BeforeEach
  void createProject() throws IOException {
    project = new TestProject(home);
  }

  @ParameterizedTest
  @ValueSource(strings = {"processor", "classpath-processor", "modular-processor"})
  void aDependencyOfAProcessorTypeRunsAndIsNotOnTheClassPath(String type) throws IOException {
    project.pom(
        ".",
        dependencies(dependency("writer", "1", "<type>" + type + "</type><scope>test</scope>")));

    assertThat(project.main(".").hasProcessorPath()).isFalse();
    assertThat(project.tests(".").hasProcessorPath()).isTrue();
    assertThat(project.tests(".").missingDependencies()).isEmpty();
  }

  @Test
  void theTestsOwnArgumentsReplaceTheOthers() throws IOException {
    project.pom(
        ".",
        plugin(
            PLUGINS,
            "maven-compiler-plugin",
            """
        <configuration><compilerArgs><arg>--add-modules=java.sql</arg></compilerArgs>
        <testCompilerArgs><arg>--add-modules=jdk.incubator.vector</arg></testCompilerArgs></configuration>
        """));

    assertThat(project.main(".").level().opened()).containsExactly("java.sql");
    assertThat(project.tests(".").level().opened()).containsExactly("jdk.incubator.vector");
  }

  @Test
  void aSelectedJdkIsDiscoveredOnceItIsInstalled() throws IOException {
    project.arguments("-Duser.home=" + home);
    project.write(".mvn/jvm.config", "-Duser.home=" + home);
    project.pom(
        ".",
        plugin(
            PLUGINS,
            "maven-toolchains-plugin",
            """
        <executions><execution><goals><goal>select-jdk-toolchain</goal></goals>
        <configuration><version>[98,)</version></configuration></execution></executions>
        """));
    assertThat(project.main(".").gaps()).singleElement().asString().contains("the usual folders");

    project.write("../.sdkman/candidates/java/99/release", "JAVA_VERSION=\"99.0.1\"");
    project.write("../.sdkman/candidates/java/99/bin/javac", "");

    assertThat(project.main(".").gaps()).isEmpty();
    assertThat(project.main(".").level().jdkHome())
        .isEqualTo(home.toRealPath().resolve(".sdkman/candidates/java/99"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"head", "tail"})
  void aChainedRepositorySuppliesParentsAndJars(String end) throws IOException {
    project.install("base", "1", "<packaging>pom</packaging>" + TestProject.dependsOn("tax"));
    project.install("tax", "1", "");
    Path chained = Files.move(project.repository, home.resolve("chained"));
    project.arguments("-Dmaven.repo.local." + end + "=" + home.resolve("empty") + "," + chained);
    project.pom(".", TestProject.parent("base", "1", ""));

    assertThat(project.classPath(project.main("."))).containsExactly("tax-1.jar DIRECT");
  }
}
