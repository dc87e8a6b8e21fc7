package dev.javaimports.enforcement;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.git.Checkout;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The command line and Maven take the same options from the files in a repository. */
@Tag("slow")
class OptionsFileIT {
  private static final String OPTIONS = ".javaimports.properties";

  enum Tool {
    COMMAND_LINE("javaimports -w --fix-only .", "javaimports --staged", " --prefer="),
    MAVEN(
        "mvn -q javaimports:fix",
        "mvn -q javaimports:check -Djavaimports.staged",
        " -Djavaimports.prefer=");

    private final String fix;
    private final String checkStaged;
    private final String prefer;

    Tool(String fix, String checkStaged, String prefer) {
      this.fix = fix;
      this.checkStaged = checkStaged;
      this.prefer = prefer;
    }
  }

  private Checkout sandbox;
  private Checkout repo;
  private Checkout project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    sandbox = Shop.sandbox(temporary);
    repo = sandbox.init("outer/repo");
    project = repo.in("my shop");
    project.write(
        "pom.xml",
        Shop.pom(
            "shop",
            "<properties><javaimports.removeUnused>true</javaimports.removeUnused></properties>"));
  }

  private void writeDated(String folder) {
    project.write(
        "src/main/java/" + folder + "/Till.java",
        "package "
            + folder
            + ";\n\nimport java.io.File;\n\nclass Till { Date opened; java.util.List<String> all; }\n");
  }

  private String importsIn(String folder) {
    return project
        .read("src/main/java/" + folder + "/Till.java")
        .lines()
        .filter(line -> line.startsWith("import "))
        .map(line -> line.substring(7))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @EnumSource
  void theNearestValueWinsAndThePomAndFlagsOverruleIt(Tool tool) {
    sandbox.write("outer/" + OPTIONS, "skip = true");
    repo.write(
        OPTIONS,
        "prefer = java.sql\nshortenQualified = true\nremoveUnused = false\nexcludes = my shop/src/main/java/old/**");
    project.write("src/main/java/plain/" + OPTIONS, "prefer = java.util");
    List.of("shop", "plain", "old").forEach(this::writeDated);

    project.sh(tool.fix).expect(0);

    assertThat(importsIn("shop")).isEqualTo("java.sql.Date;java.util.List;");
    assertThat(importsIn("plain")).isEqualTo("java.util.Date;java.util.List;");
    assertThat(importsIn("old")).isEqualTo("java.io.File;");

    writeDated("plain");
    project.sh(tool.fix + tool.prefer + "java.sql").expect(0);
    assertThat(importsIn("plain")).isEqualTo("java.sql.Date;java.util.List;");
  }

  @ParameterizedTest
  @EnumSource
  void aStagedCheckReadsTheStagedFile(Tool tool) {
    repo.write(OPTIONS, "forbid = java.util.ArrayList=use List.of");
    Shop.writeClean(project, "Cart");
    repo.git("add", ".");
    repo.write(OPTIONS, "no such option");

    assertThat(project.sh(tool.checkStaged).expect(1))
        .contains("java.util.ArrayList is forbidden: use List.of");
    assertThat(project.sh(tool.fix).output()).contains(OPTIONS + ":1: unknown option 'no'");
  }

  @ParameterizedTest
  @EnumSource
  void aMoveThatLeadsToNothingChangesNoFileOfTheModule(Tool tool) {
    repo.write(
        "config/moves.txt",
        "java.util.ArrayList=java.util.LinkedList\njava.util.Vector=java.util.Vektor");
    repo.write(OPTIONS, "moves = config\\moves.txt");
    Shop.writeClean(project, "Cart");
    project.write("src/test/java/shop/Old.java", Shop.clean("Old").replace("ArrayList", "Vector"));

    Checkout.Outcome outcome = project.sh(tool.fix);

    assertThat(outcome.status()).isNotZero();
    assertThat(outcome.output())
        .contains("Old.java: the move java.util.Vector=java.util.Vektor leads to nothing");
    assertThat(project.read(Shop.file("Cart"))).isEqualTo(Shop.clean("Cart"));
  }

  @ParameterizedTest
  @EnumSource
  void aPathWithACommaAndAHomeThatIsTheCloneChangeNothing(Tool tool) {
    Checkout clone = sandbox.init("jdk=17,os=linux");
    clone.write("pom.xml", Shop.pom("shop", ""));
    clone.write(OPTIONS, "excludes = ./src/main/java/old\nforbid = banned.txt");
    clone.write("banned.txt", "java.util.Date");
    project = clone;
    List.of("shop", "old").forEach(this::writeDated);

    project.sh("JAVAIMPORTS_OPTS=-Duser.home=$PWD " + tool.fix).expect(0);

    assertThat(importsIn("shop")).isEqualTo("java.sql.Date;");
    assertThat(importsIn("old")).isEqualTo("java.io.File;");
  }

  @ParameterizedTest
  @EnumSource
  void aPatternThatMatchesNothingInTheWholeRunIsNamed(Tool tool) {
    project.write(OPTIONS, "excludes = old, legacy/**");
    List.of("shop", "old").forEach(this::writeDated);

    assertThat(project.sh(tool.fix.replace(" -q", " -B")).expect(0))
        .contains("excludes: 'legacy/**' matches no Java file")
        .doesNotContain("'old'");
    assertThat(project.sh("javaimports --check src/main/java/shop").expect(0))
        .doesNotContain("matches no");
    assertThat(project.sh("javaimports --check --files=Absent.java").expect(0))
        .contains("files: 'Absent.java' matches no");
  }

  @ParameterizedTest
  @EnumSource
  void aStagedCheckReadsTheStagedRuleFile(Tool tool) {
    project.write(OPTIONS, "forbid = banned.txt");
    project.write("banned.txt", "java.util.Stack");
    project.write("src/main/java/Till.java", "class Till { java.util.Stack<String> all; }\n");
    repo.git("add", ".");
    project.write("banned.txt", "java.util.Vector");

    assertThat(project.sh(tool.checkStaged).expect(1)).contains("java.util.Stack is forbidden");
  }

  @ParameterizedTest
  @EnumSource
  void anElementInThePomIsOneItem(Tool tool) {
    String forbid =
        "<forbid><name>java.util.Date=use java.time.Instant, java.sql.Date</name></forbid>";
    project.write(
        "pom.xml",
        Shop.pom("shop", "")
            .replace("</plugin>", "<configuration>" + forbid + "</configuration></plugin>"));
    writeDated("shop");

    project.sh(tool.fix).expect(0);

    assertThat(importsIn("shop")).isEqualTo("java.sql.Date;");
  }
}
