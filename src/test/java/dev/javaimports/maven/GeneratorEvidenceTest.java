package dev.javaimports.maven;

import static dev.javaimports.maven.TestProject.dependsOn;
import static dev.javaimports.maven.TestProject.modules;
import static dev.javaimports.maven.TestProject.plugin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.engine.result.Finding;
import dev.javaimports.engine.result.Mode;
import dev.javaimports.git.Checkout;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a POM and the files beside it to whether {@code shop.Till} gets the JDK's Currency. */
class GeneratorEvidenceTest {
  private static final String ADDED = "missing import java.util.Currency";
  private static final String LEFT = "Left alone: Currency";

  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path home) throws IOException {
    project = new TestProject(home);
  }

  private static String generator(String name, String configuration) {
    return plugin(
        "g",
        name + "-maven-plugin",
        "<executions><execution><goals><goal>run</goal></goals><configuration>%s</configuration></execution></executions>"
            .formatted(configuration));
  }

  private String outcomeIn(String module) throws IOException {
    String till = module + "/src/main/java/shop/Till.java";
    return outcomeOf(module, project.write(till, "package shop;\nclass Till { Currency a; }"));
  }

  private String outcomeOf(String module, Path file) {
    return Workbench.runInClone(project.main(module), Map.of("format", "none"), Mode.CHECK)
        .files()
        .stream()
        .filter(result -> result.file().equals(file))
        .flatMap(result -> result.findings().stream())
        .map(Finding::message)
        .collect(Collectors.joining("\n"));
  }

  private void commit() {
    Checkout.sandbox(project.directory.getParent()).init("project").commit();
  }

  /** Committed code needs no evidence. */
  private void assertCommittedIsLeft() throws IOException {
    commit();
    assertThat(outcomeIn(".")).startsWith(LEFT).contains("committed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          src/main/antlr4/shop/Sum.g4          | grammar Sum;                                        | true
          src/main/antlr4/calc/Sum.g4          | grammar Sum;                                        | false
          src/main/antlr4/Sum.g4               | grammar Sum; @header { package shop; }              | true
          src/main/jjtree/Sum.jjt              | package calc; import shop.*; import shop.Till;      | false
          src/main/thrift/money.thrift         | namespace java shop                                 | true
          src/main/avro/money.avdl             | @namespace("shop") protocol P {}                    | true
          src/main/resources/money.xsd         | <schema targetNamespace='urn:shop'/>                | false
          src/main/resources/money.xsd         | <schema targetNamespace='http://example.com/shop'/> | false
          src/main/resources/bindings.xjb      | <package name="shop"/>                              | true
          src/main/java-templates/shop/V.java  | package shop; class V {}                            | false
          src/main/templates/shop/V.java.vm    | class $name {}                                      | true
          src/main/schemas/money.graphqls      | type Currency { code: String }                      | true
          src/main/resources/shop/Currency.txt | any                                                 | false
          src/main/resources/shop/notes.txt    | package shop; class Currency                        | false
          src/main/models/money.json           | {"javaType": "shop.Currency"}                       | false
          src/main/tools/make.sh               | tool >src/main/java/shop/Currency.java              | false
          src/main/models/Currency.json        | {}                                                  | true
          src/main/docker/compose.yml          | namespace: shop                                     | false
          src/test/avro/money.avsc             | {"namespace": "shop"}                               | false
          src/main/proto/rates.proto           | package shop; message Rate {}                       | false
          """)
  void inputsInTheUsualPlacesTellThePackage(String file, String text, boolean isLeft)
      throws IOException {
    project.pom(".", generator("mystery", ""));
    project.write(file, text);
    assertThat(outcomeIn(".")).as(file).startsWith(isLeft ? LEFT : ADDED);
    assertCommittedIsLeft();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          mystery | <greeting>Building shop</greeting>                                     | false
          mystery | <modelPackage>shop</modelPackage>                                      | true
          mystery | <excludePackageNames>shop</excludePackageNames>                        | false
          mystery | <args><arg>-p</arg><arg>shop</arg></args>                              | true
          mystery | <inputSpec>https://example.com/api.yaml</inputSpec>                    | false
          mystery | <sourceDirectory>${project.build.directory}/unpacked</sourceDirectory> | false
          mystery | <inputSpec>https://example.com/a</inputSpec><package>api</package>     | false
          exec    | <output>${project.build.directory}/generated-sources/x</output>        | false
          exec    | <output>${project.build.directory}/generated-docs</output>             | false
          exec    | <commandlineArgs>--fast tools/make.sh</commandlineArgs>                | false
          antrun  | <target><copy todir='src/main/java/shop'/></target>                    | false
          antrun  | <target><copy todir='src/main/java/bank'/></target>                    | false
          antrun  | <target><replace file='target/generated-sources/j/calc/P.java'/></target> | false
          exec    | <arguments><argument>src/main/java/shop/Till.java</argument></arguments> | false
          antrun  | <target><echo file='target/made/shop/Currency.java'/></target>         | true
          apt     | <outputDirectory>target/generated-sources/java</outputDirectory>       | false
          """)
  void theConfigurationTellsThePackageOrThatItIsUnknown(
      String name, String configuration, boolean isLeft) throws IOException {
    project.pom(".", generator(name, configuration));
    project.write("src/main/java/calc/Sum.java", "package calc; class Sum {}");
    project.write("tools/make.sh", "echo 'package shop;' >$1");
    assertThat(outcomeIn(".")).startsWith(isLeft ? LEFT : ADDED);
    assertCommittedIsLeft();
  }

  @ParameterizedTest
  @CsvSource({
    "src/main/avro/money.avsc, true",
    "src/main/resources/api.yaml, true",
    "src/main/resources/application.properties, false"
  })
  void outputThatIsOlderThanAnInputIsOutOfView(String input, boolean isLeft) throws IOException {
    project.pom(
        ".",
        generator(
            "mystery", "<inputSpec>${project.basedir}/src/main/resources/api.yaml</inputSpec>"));
    Path changed = project.write(input, "");
    project.write("src/main/java/shop/Till.java", "package shop;\nclass Till { Currency a; }");
    commit();
    Path output =
        project.write(
            "target/generated-sources/mystery/shop/Item.java", "package shop; class Item {}");
    assertThat(outcomeIn(".")).as("everything is in view").isEqualTo(ADDED);

    Files.setLastModifiedTime(
        changed, FileTime.from(Files.getLastModifiedTime(output).toInstant().plusSeconds(5)));

    assertThat(outcomeIn(".")).startsWith(isLeft ? LEFT : ADDED);
  }

  @Test
  void aPasswordIsNotKeptWithTheEvidence() throws IOException {
    project.pom(
        ".",
        generator("mystery", "<schema>sales</schema><jdbc><password>sesame</password></jdbc>"));
    assertThat(project.main(".").gaps().get(0).clues().configuration())
        .contains("sales")
        .doesNotContain("sesame");
  }

  @Test
  void aScriptMayReadTheModulesSchemas() throws IOException {
    project.pom(".", generator("antrun", ""));
    project.write("src/main/resources/money.xsd", "<package name='shop'/>");
    assertThat(outcomeIn(".")).startsWith(LEFT);
  }

  @Test
  void theCauseIsThePluginThatHasTheEvidence() throws IOException {
    String second =
        generator("zeta", "<packageName>shop</packageName>").replace("<build><plugins>", "");
    project.pom(".", generator("alpha", "").replace("</plugins></build>", second));
    assertThat(outcomeIn("."))
        .contains("zeta-maven-plugin", "Run mvn test-compile")
        .doesNotContain("alpha");
  }

  @Test
  void anotherModulesGeneratorMayWriteIntoThisOnesPackage() throws IOException {
    project.pom(".", modules("core", "app"));
    project.pom("core", generator("exec", "<output>target/generated-sources/x</output>"));
    project.pom("app", dependsOn("core"));
    assertThat(outcomeIn("app")).isEqualTo(ADDED);

    commit();

    assertThat(outcomeIn("app")).startsWith(LEFT).contains("in core");
  }
}
