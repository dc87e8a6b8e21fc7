package dev.javaimports.bazel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.Gap;
import dev.javaimports.project.JavaLevel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers in the forms of Bazel versions that the integration tests cannot run. */
class QueryOutputTest {
  private static final String ANSWER =
      """
      <?xml version="1.1" encoding="UTF-8" standalone="no"?>
      <query version="2">
        <rule class="java_library" location="/work/app/BUILD:1:13" name="//app:app">
          <list name="srcs"><label value="//app:Cart.java"/></list>
          <list name="deps"><label value="REPOSITORY//:guava"/></list>
        </rule>
        <source-file location="/work/app/Cart.java:1:1" name="//app:Cart.java"/>
        <rule class="jvm_import" location="FOLDER/BUILD:7:11" name="REPOSITORY//:guava">
          <list name="jars"><label value="REPOSITORY//:com/guava.jar"/></list>
          <list name="deps"><label value="REPOSITORY//:copy"/></list>
        </rule>
        <source-file location="FOLDER/com/guava.jar:1:1" name="REPOSITORY//:com/guava.jar"/>
        <rule class="jvm_import" location="FOLDER/BUILD:9:11" name="REPOSITORY//:copy">
          <label name="jar" value="REPOSITORY//:com/built.jar"/>
        </rule>
        <generated-file generating-rule="REPOSITORY//:step" location="FOLDER/BUILD:12:10"
            name="REPOSITORY//:com/built.jar"/>
      </query>
      """;

  @TempDir Path workspace;

  private List<Compilation> compilations(String answer) throws IOException {
    Graph graph =
        new Graph(
            QueryOutput.read(answer.getBytes(UTF_8), workspace),
            new Outputs(workspace.toString(), ""));
    List<Compilation> compilations = new ArrayList<>();
    for (BazelTarget target : graph.targetsIn(workspace.resolve("app"))) {
      compilations.add(target.compilation(Set.of(), UTF_8, warning -> {}));
    }
    return compilations;
  }

  private Path touch(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.createFile(file);
  }

  @ParameterizedTest
  @CsvSource({
    "@maven, maven",
    "@maven, rules_jvm_external~~maven~maven",
    "@rules_jvm_external~5.3~maven~maven, rules_jvm_external~5.3~maven~maven",
    "@@rules_jvm_external~~maven~maven, rules_jvm_external~~maven~maven",
    "@maven, rules_jvm_external++maven+maven",
    "@@rules_jvm_external++maven+maven, rules_jvm_external++maven+maven"
  })
  void jarsAreFoundUnderEveryFormOfRepositoryName(String repository, String canonical)
      throws IOException {
    Path folder = workspace.resolve("output/external/" + canonical);
    Path downloaded = touch(folder.resolve("com/guava.jar"));
    Path built = touch(workspace.resolve("bazel-bin/external/" + canonical + "/com/built.jar"));

    Compilation code =
        compilations(ANSWER.replace("REPOSITORY", repository).replace("FOLDER", folder.toString()))
            .get(0);

    assertThat(code.roots().get(0).onlyFiles()).containsExactly(workspace.resolve("app/Cart.java"));
    assertThat(code.dependencies())
        .containsExactly(
            new Dependency.Binary(downloaded, Dependency.Reach.DIRECT),
            new Dependency.Binary(built, Dependency.Reach.TRANSITIVE));
    assertThat(code.missingDependencies()).isEmpty();
  }

  @Test
  void javacoptsAreSplitIntoWordsAndRead() throws IOException {
    String javacopts =
        """
        <list name="javacopts"><string value="-source 11 -encoding latin1"/>
        <string value="--add-exports=m/p=ALL-UNNAMED '-Xplugin:Weaver fast'"/>
        <string value="-Aschema=$(location @maven//:schema)"/></list>
        """;
    String answer =
        ANSWER
            .replace("REPOSITORY", "@maven")
            .replace("<list name=\"srcs\">", javacopts + "<list name=\"srcs\">");
    Graph graph =
        new Graph(
            QueryOutput.read(answer.getBytes(UTF_8), workspace),
            new Outputs(workspace.toString(), ""));

    Compilation code =
        graph.targetsIn(workspace.resolve("app")).get(0).compilation(Set.of(), null, warning -> {});

    assertThat(code.level()).isEqualTo(new JavaLevel(11, false).opening(List.of("m/p")));
    assertThat(code.roots().get(0).encoding()).hasToString("ISO-8859-1");
    assertThat(code.gaps())
        .map(Gap::unseen)
        .containsExactly("what the compiler argument -Xplugin:Weaver fast adds");
  }

  @Test
  void anAnswerThatIsCutShortIsRefused() {
    assertThatThrownBy(() -> compilations(ANSWER.substring(0, 400)))
        .hasMessageContaining("cannot be read");
  }

  @Test
  void aDamagedAnswerIsReadOrRefusedButNeverCrashes() {
    Random random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      StringBuilder damaged = new StringBuilder(ANSWER.replace("REPOSITORY", "@maven"));
      int start = random.nextInt(damaged.length());
      damaged.replace(start, start + random.nextInt(12), random.nextBoolean() ? "" : "/:");
      try {
        assertThat(compilations(damaged.toString())).hasSizeLessThanOrEqualTo(1);
      } catch (IOException e) {
        assertThat(e).hasMessageContaining("cannot be read");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "build --java_runtime_version=remotejdk_99, 1",
    "common --java_language_version 99, 1",
    "build --java_language_version=11, 0",
    "'# build --java_language_version=99', 0",
    "build --tool_java_runtime_version=remotejdk_99, 0"
  })
  void aNewerJdkInTheSettingsIsOutOfView(String line, int gaps) throws IOException {
    Files.writeString(workspace.resolve(".bazelrc"), line + "\n");

    assertThat(compilations(ANSWER.replace("REPOSITORY", "@maven")).get(0).gaps())
        .filteredOn(gap -> gap.extent() == Gap.Extent.JDK)
        .hasSize(gaps);
  }
}
