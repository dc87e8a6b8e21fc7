package dev.javaimports.maven;

import static dev.javaimports.maven.TestProject.*;
import static org.assertj.core.api.Assertions.*;

import dev.javaimports.project.Compilation;
import dev.javaimports.project.Gap;
import dev.javaimports.project.RestOfProject;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the POM says about code that is out of view. */
class GapsTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path home) throws IOException {
    project = new TestProject(home);
  }

  private static String execution(String goal, String more) {
    return "<executions><execution><goals><goal>%s</goal></goals>%s</execution></executions>"
        .formatted(goal, more);
  }

  private static String compiler(String body) {
    return plugin("org.apache.maven.plugins", "maven-compiler-plugin", body);
  }

  private static String addSource(String root) {
    return plugin(
        "org.codehaus.mojo",
        "build-helper-maven-plugin",
        execution(
            "add-source",
            "<configuration><sources><source>" + root + "</source></sources></configuration>"));
  }

  private static List<Gap.Extent> extents(Compilation compilation) {
    return compilation.gaps().stream().map(Gap::extent).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "target/generated-sources/any/a/A.java",
        "target/classes/a/A.class",
        "target/maven-status/maven-compiler-plugin/compile/list"
      })
  void anUnknownPluginIsAGapUntilItHasRun(String trace) throws IOException {
    project.pom(".", modules("core", "app"));
    project.pom("core", plugin("g", "mystery-maven-plugin", execution("run", "")));
    project.pom("app", dependsOn("core"));
    project.write("core/target/generated-sources/annotations/a/B.java", "");
    for (Compilation code :
        List.of(project.main("core"), project.tests("core"), project.main("app"))) {
      assertThat(code.gaps())
          .singleElement()
          .asString()
          .contains("SOURCES", "mystery-maven-plugin", "core", "mvn generate-sources");
    }

    project.write("core/" + trace, "");

    assertThat(project.main("app").gaps().get(0).clues().lastRun())
        .anyMatch(project.directory.resolve("core/" + trace)::startsWith);
    assertThat(project.main("app").restOfProject().classFolders())
        .containsExactly(project.directory.resolve("core/target/classes"));
  }

  @ParameterizedTest
  @CsvSource({
    "mystery-maven-plugin, run, <phase>package</phase>, 0, 0",
    "mystery-maven-plugin, run, <phase>none</phase>, 0, 0",
    "mystery-maven-plugin, run, <phase>generate-test-sources</phase>, 0, 1",
    "mystery-maven-plugin, run, <configuration><skip>true</skip></configuration>, 0, 0",
    "maven-enforcer-plugin, enforce, '', 0, 0",
    "maven-dependency-plugin, properties, '', 0, 0",
    "maven-dependency-plugin, unpack, <phase>initialize</phase>, 1, 1",
    "kotlin-maven-plugin, compile, '', 0, 0",
    "kotlin-maven-plugin, kapt, '', 1, 1",
    "maven-resources-plugin, copy-resources, <configuration><outputDirectory>target/classes/static</outputDirectory></configuration>, 0, 0",
    "maven-resources-plugin, copy-resources, <configuration><outputDirectory>src/main/java</outputDirectory></configuration>, 1, 1"
  })
  void onlyStepsThatMayGenerateBeforeACompilationCount(
      String name, String goal, String more, int inMain, int inTests) throws IOException {
    project.pom(".", plugin("g", name, execution(goal, more)));
    assertThat(project.main(".").gaps()).hasSize(inMain);
    assertThat(project.tests(".").gaps()).hasSize(inTests);
  }

  @Test
  void aGoalsDefaultPhaseComesFromItsPlugin() throws IOException {
    project.pom(".", plugin("g", "late", execution("publish", "")));
    assertThat(project.main(".").gaps()).isNotEmpty();
    project.install("late", "1", "");
    String descriptor =
        "<plugin><mojos><mojo><goal>other</goal><phase>validate</phase></mojo><mojo><goal>publish</goal><phase>deploy</phase></mojo></mojos></plugin>";
    Workbench.zip(
        project.installed("late", "1", "jar"),
        Map.of("META-INF/maven/plugin.xml", descriptor.getBytes(StandardCharsets.UTF_8)));
    assertThat(project.tests(".").gaps()).isEmpty();
  }

  @Test
  void anUnknownPackagingAndAnAbsentGeneratedRootAreGaps() throws IOException {
    project.pom("a", "<packaging>hpi</packaging>");
    project.pom("b", addSource("target/stubs"));
    assertThat(extents(project.main("a"))).containsExactly(Gap.Extent.SOURCES);
    assertThat(extents(project.main("b"))).containsExactly(Gap.Extent.SOURCES);
  }

  @Test
  void staleClassesCountOnlyWhereSomethingGenerates() throws IOException {
    project.pom(".", "");
    RestOfProject restOfProject = project.main(".").restOfProject();
    assertThat(restOfProject.sourceFolders()).containsExactly(project.directory);
    assertThat(restOfProject.classFolders()).isEmpty();
    assertThat(restOfProject.compiledLater()).isEqualTo(project.tests(".").roots().subList(0, 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "${project.parent.basedir}/shared",
        "${project.parent.file.parent}/shared",
        "${project.parent.build.directory}/../shared",
        "${session.executionRootDirectory}/shared",
        "${maven.multiModuleProjectDirectory}/shared"
      })
  void evaluatesARootAsMavenDoes(String root) throws IOException {
    project.pom(".", modules("app"));
    project.pom("app", parent("project", "1", "..") + addSource(root));
    assertThat(project.roots(project.main("app"))).contains("shared");
    assertThat(project.main("app").gaps()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"${set.by.a.plugin}", "${set.by.a.plugin}/java"})
  void anUnknownExpressionIsAGap(String root) throws IOException {
    project.pom(".", addSource(root));
    assertThat(project.main(".").gaps()).singleElement().asString().contains("SOURCES", root);
    assertThat(TestProject.warningsOf(project.module(".")))
        .singleElement()
        .asString()
        .contains(root, "not processed");
  }

  @Test
  void eachExecutionIsACompilationWithItsOwnLevelAndFiles() throws IOException {
    project.pom(
        ".",
        compiler(
            """
        <configuration><release>11</release></configuration><executions>
        <execution><id>base</id><goals><goal>compile</goal></goals><configuration><release>8</release>
          <excludes><exclude>module-info.java</exclude></excludes></configuration></execution>
        <execution><id>new</id><goals><goal>compile</goal></goals><configuration><release>17</release>
          <compileSourceRoots><root>${project.basedir}/src/main/java17</root></compileSourceRoots></configuration></execution>
        </executions>
        """));
    List<Compilation> all = project.module(".").compilations(null);
    Path descriptor = project.directory.resolve("src/main/java/module-info.java");

    assertThat(all)
        .map(
            it ->
                it.level().feature() + " " + project.roots(it).get(0) + " " + project.classPath(it))
        .containsExactly(
            "8 src/main/java []",
            "11 src/test/java [src/main/java MODULE]",
            "11 src/main/java []",
            "17 src/main/java17 [src/main/java MODULE]");
    assertThat(all.get(0).roots().get(0).compiles(descriptor)).isFalse();
    assertThat(all.get(2).roots().get(0).compiles(descriptor)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "<compilerArgs><arg>-Xplugin:Manifold</arg></compilerArgs>, [SOURCES]",
    "<compilerArgs><arg>-Xplugin:ErrorProne -Xep:A</arg></compilerArgs>, []",
    "<compilerArgument>--patch-module a=b</compilerArgument>, [SOURCES]",
    "<compilerArguments><bootclasspath>rt.jar</bootclasspath></compilerArguments>, [LIBRARIES]",
    "<fork>true</fork><executable>/nowhere/bin/javac</executable>, [JDK]",
    "<jdkToolchain><version>99</version></jdkToolchain>, [JDK]",
    "<jdkToolchain><version>1.8</version></jdkToolchain>, []",
    "<release>11</release><jdkToolchain><version>99</version></jdkToolchain>, []"
  })
  void compilerSettingsThatChangeTheViewAreGaps(String configuration, String extents)
      throws IOException {
    project.pom(".", compiler("<configuration>" + configuration + "</configuration>"));
    assertThat(extents(project.main("."))).hasToString(extents);
  }

  @Test
  void findsTheToolchainsJdk() throws IOException {
    Path release = project.write("jdk/release", "JAVA_VERSION=\"99.0.1\"\n");
    project.write(
        "chains.xml",
        """
        <toolchains><toolchain><type>jdk</type><provides><version>99</version><vendor>v</vendor></provides>
        <configuration><jdkHome>%s</jdkHome></configuration></toolchain></toolchains>
        """
            .formatted(release.getParent()));
    project.arguments("-t chains.xml");
    project.pom(
        ".",
        plugin(
            "org.apache.maven.plugins",
            "maven-toolchains-plugin",
            execution(
                "toolchain",
                "<configuration><toolchains><jdk><version>[90,)</version></jdk></toolchains></configuration>")));
    assertThat(project.main(".").level().jdkHome()).isEqualTo(release.getParent());
    assertThat(project.main(".").gaps()).isEmpty();
  }
}
