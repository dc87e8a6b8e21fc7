package dev.javaimports.maven;

import static dev.javaimports.maven.TestProject.modules;
import static dev.javaimports.maven.TestProject.parent;
import static dev.javaimports.maven.TestProject.plugin;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.javaimports.maven.model.MavenModelException;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.project.SourceRoot;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutReaderTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path home) throws IOException {
    project = new TestProject(home);
  }

  @Test
  void hasMavensDefaults() throws IOException {
    project.pom(".", "");

    assertThat(project.roots(project.main(".")))
        .containsExactly("src/main/java", "target/generated-sources generated");
    assertThat(project.roots(project.tests(".")))
        .containsExactly("src/test/java", "target/generated-test-sources generated");
    assertThat(project.main(".").level()).isEqualTo(JavaLevel.running());
    assertThat(project.main(".").hasProcessorPath()).isFalse();
    assertThat(project.module(".").writtenRoots()).map(SourceRoot::encoding).containsOnly(UTF_8);
  }

  @Test
  void followsCustomFolders() throws IOException {
    project.pom(
        ".", "<build><directory>out</directory><sourceDirectory>code</sourceDirectory></build>");
    assertThat(project.roots(project.main(".")))
        .containsExactly("code", "out/generated-sources generated");
  }

  @Test
  void addsTheRootsOfBuildHelperAndOfOtherLanguagesOnce() throws IOException {
    project.write("src/main/kotlin/A.kt", "");
    project.write("src/main/groovy/B.groovy", "");
    project.pom(
        ".",
        plugin(
            "org.codehaus.mojo",
            "build-helper-maven-plugin",
            """
            <executions>
              <execution><id>main</id><goals><goal>add-source</goal></goals><configuration><sources>
                <source>src/main/groovy</source><source>src/main/java/nested</source>
                <source>target/generated-sources/antlr</source><source>target/stubs</source>
                <source>src/generated/java</source>
              </sources></configuration></execution>
              <execution><id>tests</id><goals><goal>add-test-source</goal></goals>
                <configuration><sources><source>src/it/java</source></sources></configuration>
              </execution>
            </executions>
            """));

    assertThat(project.roots(project.main(".")))
        .containsExactly(
            "src/main/java",
            "src/main/groovy",
            "src/main/kotlin",
            "target/generated-sources generated",
            "target/stubs generated",
            "src/generated/java generated");
    assertThat(project.roots(project.tests("."))).contains("src/it/java");
  }

  @Test
  void aProfileOfTheSettingsIsActivatedAndSetsProperties() throws IOException {
    project.pom(".", "");
    project.settings(
        """
        <profiles><profile><id>old</id><activation><property><name>old</name></property></activation>
        <properties><maven.compiler.release>9</maven.compiler.release></properties></profile></profiles>
        """);
    assertThat(project.main(".").level()).isEqualTo(JavaLevel.running());
    project.arguments("-Dold");
    assertThat(project.main(".").level()).isEqualTo(new JavaLevel(9, true));
  }

  @Test
  void anArgumentBeatsThePluginsOwnSetting() throws IOException {
    String arguments = "<compilerArgument>-source 11 -encoding latin1</compilerArgument>";
    project.pom(
        ".",
        compiler(
            "<configuration><source>8</source><encoding>UTF-8</encoding>"
                + arguments
                + "</configuration>"));
    assertThat(project.main(".").level()).isEqualTo(new JavaLevel(11, false));
    assertThat(project.main(".").roots().get(0).encoding()).hasToString("ISO-8859-1");
  }

  @Test
  void releaseBeatsSourceAndTestsMayHaveTheirOwn() throws IOException {
    project.pom(
        "a",
        properties("source", "1.8")
            + compiler("<configuration><testRelease>17</testRelease></configuration>"));
    project.pom(
        "b",
        properties("release", "11")
            + compiler("<configuration><source>8</source></configuration>"));
    project.pom(
        "c",
        compiler(
            "<configuration><compilerArgs><arg>--release=9</arg></compilerArgs></configuration>"));

    assertThat(project.main("a").level()).isEqualTo(new JavaLevel(8, false));
    assertThat(project.tests("a").level()).isEqualTo(new JavaLevel(17, true));
    assertThat(project.tests("b").level()).isEqualTo(new JavaLevel(11, true));
    assertThat(project.main("c").level()).isEqualTo(new JavaLevel(9, true));
  }

  @Test
  void readsTheExecutionThatCompilesTheModule() throws IOException {
    String other =
        """
        <execution><id>other</id><goals><goal>compile</goal></goals>
        <configuration><release>11</release></configuration></execution>
        """;
    String off = "<execution><id>default-compile</id><phase>none</phase></execution>";
    project.pom(
        "beside", properties("release", "8") + compiler("<executions>" + other + "</executions>"));
    project.pom(
        "instead",
        properties("release", "8") + compiler("<executions>" + off + other + "</executions>"));

    assertThat(project.main("beside").level().feature()).isEqualTo(8);
    assertThat(project.main("instead").level().feature()).isEqualTo(11);
  }

  @Test
  void inheritsAManagedCompilerConfiguration() throws IOException {
    project.pom(
        ".",
        modules("app")
            + """
            <properties><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
            <build><pluginManagement><plugins><plugin><artifactId>maven-compiler-plugin</artifactId>
            <configuration><encoding>ISO-8859-1</encoding>
            <annotationProcessorPaths><path><artifactId>p</artifactId></path></annotationProcessorPaths>
            </configuration></plugin></plugins></pluginManagement></build>
            """);
    project.pom("app", parent("project", "1", ".."));

    assertThat(project.main("app").hasProcessorPath()).isTrue();
    assertThat(project.main("app").roots()).map(SourceRoot::encoding).containsOnly(ISO_8859_1);
    assertThat(project.module("app").compilations(UTF_16).get(0).projectRoots())
        .map(SourceRoot::encoding)
        .containsOnly(UTF_16);
  }

  @ParameterizedTest
  @CsvSource({
    "spring-javaformat-maven-plugin, '', true",
    "formatter-maven-plugin, '', true",
    "fmt-maven-plugin, '', true",
    "xml-format-maven-plugin, '', false",
    "spotless-maven-plugin, <java><palantirJavaFormat/></java>, true",
    "spotless-maven-plugin, <java><importOrder/><licenseHeader/></java><pom><sortPom/></pom>, false"
  })
  void findsTheBuildsOwnJavaFormatter(String name, String configuration, boolean formats)
      throws IOException {
    project.pom(".", plugin("g", name, "<configuration>" + configuration + "</configuration>"));
    assertThat(project.module(".").read().formatter()).isEqualTo(formats ? name : "");
  }

  @Test
  void namesAnUnknownEncoding() throws IOException {
    Path pom =
        project.pom(".", compiler("<configuration><encoding>UTF-9</encoding></configuration>"));
    assertThatThrownBy(() -> project.main("."))
        .isInstanceOf(MavenModelException.class)
        .hasMessageContainingAll(pom.toString(), "UTF-9");
  }

  private static String compiler(String body) {
    return plugin("org.apache.maven.plugins", "maven-compiler-plugin", body);
  }

  private static String properties(String name, String value) {
    return "<properties><maven.compiler.%1$s>%2$s</maven.compiler.%1$s></properties>"
        .formatted(name, value);
  }
}
