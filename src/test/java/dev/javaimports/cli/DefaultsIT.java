package dev.javaimports.cli;

import static dev.javaimports.cli.Desk.CART;
import static dev.javaimports.cli.Desk.FAULTY;
import static dev.javaimports.cli.Desk.FIXED;
import static dev.javaimports.cli.Desk.FORMATTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.javaimports.git.Checkout;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command line does with no flag but the one that names its job. */
class DefaultsIT {
  private static final String SHOP = "src/main/java/shop/";
  private static final String GOOGLE = "package shop;\n\nclass Till {\n  int sum = 1 + 2;\n}\n";

  private Desk desk;

  @BeforeEach
  void createDesk(@TempDir Path temporary) {
    desk = Desk.in(temporary);
    desk.write(CART, FAULTY);
  }

  private void writePom(String more) {
    desk.write("pom.xml", Desk.pom("shop", more));
  }

  @Test
  void aFolderGetsOnlyWhatACheckReports() {
    writePom("");
    desk.write(SHOP + "Till.java", GOOGLE);

    assertThat(desk.sh("javaimports --check .").expect(1).printedCommand())
        .doesNotContain("default-format");
    assertThat(desk.sh("javaimports --diff .").expect(1).out()).doesNotContain("+class");
    desk.sh("javaimports -w .").quietOutput();

    assertThat(desk.read(CART)).isEqualTo(FIXED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s", "--assume-filename %1$s - <%1$s", "- <%s"})
  void oneFileIsFormattedWholeOnlyAmongGooglesStyle(String operands) {
    writePom("");
    String print = "javaimports " + operands.formatted(CART);
    desk.write("src/test/java/bank/Till.java", GOOGLE.replace("shop", "bank"));
    desk.write(SHOP + "Till.java", GOOGLE.replace("}", "  int more;\n".repeat(9) + "}"));
    assertThat(desk.sh(print).quietOutput()).isEqualTo(FORMATTED);

    for (String other :
        List.of(
            GOOGLE.replace("  ", "    "), GOOGLE.replace("  ", "\t"), GOOGLE.replace(" + ", "+"))) {
      desk.write(SHOP + "Till.java", other);
      assertThat(desk.sh(print).quietOutput()).as(other).isEqualTo(FIXED);
    }
  }

  @Test
  void theOnlyFileIsFormattedWholeUnlessItIsListedOrChecked() {
    assertThat(desk.sh("javaimports " + CART).quietOutput()).isEqualTo(FORMATTED);
    assertThat(desk.sh("echo " + CART + " | javaimports --files-from -").quietOutput())
        .isEqualTo(FIXED);

    desk.sh(desk.sh("javaimports --check " + CART).expect(1).printedCommand()).quietOutput();

    assertThat(desk.read(CART)).isEqualTo(FIXED);
  }

  @Test
  void anotherFormatterKeepsTheLayoutOfOneFileToo() {
    writePom(
        "<build><plugins><plugin><groupId>io.spring.javaformat</groupId><version>1</version>"
            + "<artifactId>spring-javaformat-maven-plugin</artifactId></plugin></plugins></build>");

    assertThat(desk.sh("javaimports " + CART).expect(0).out()).isEqualTo(FIXED);
  }

  @Test
  void aSearchStopsWhereGitShowsNoChange() {
    desk.files().git("init", "--quiet");
    desk.write(".gitignore", "node_modules\nTracked.java\nMade.java\n");
    desk.write(SHOP + "Tracked.java", FAULTY);
    desk.files().git("add", "--force", SHOP);
    desk.files().commit();
    desk.files().git("worktree", "add", "--quiet", "branch");
    desk.files().init("vendor").write(CART, FAULTY);
    List<String> spared =
        List.of("node_modules/" + CART, SHOP + "Made.java", "branch/" + CART, "vendor/" + CART);
    spared.forEach(file -> desk.write(file, FAULTY));

    assertThat(desk.sh("javaimports -w .").expect(0).err())
        .hasLineCount(2)
        .contains("branch: not processed", "vendor: not processed");

    assertThat(List.of(CART, SHOP + "Tracked.java")).map(desk::read).containsOnly(FIXED);
    assertThat(spared).map(desk::read).containsOnly(FAULTY);
    desk.sh("javaimports -w . branch vendor node_modules/src " + SHOP + "Made.java").quietOutput();
    assertThat(spared).map(desk::read).containsOnly(FIXED);
  }

  @Test
  void aFolderOfClonesIsSearchedWithTheRulesOfEach() {
    Checkout clone = desk.files().init("clones/one");
    clone.write(".gitignore", "out");
    clone.write(CART, FAULTY);
    clone.write("out/Cart.java", FAULTY);

    desk.sh("javaimports -w clones").quietOutput();

    assertThat(clone.read(CART)).isEqualTo(FIXED);
    assertThat(clone.read("out/Cart.java")).isEqualTo(FAULTY);
  }

  @Test
  void aReactorsIgnoredModuleCountsButNotItsIgnoredFiles() {
    desk.files().git("init", "--quiet");
    desk.write(".gitignore", "/lib\nMade.java\n");
    writePom(
        "<packaging>pom</packaging><modules><module>app</module><module>lib</module></modules>");
    for (String module : List.of("app", "lib")) {
      desk.write(module + "/pom.xml", Desk.pom(module, ""));
      desk.write(module + "/" + CART, FAULTY);
    }
    desk.write("app/" + SHOP + "Made.java", FAULTY);

    desk.sh("javaimports -w .").quietOutput();

    assertThat(List.of("app/" + CART, "lib/" + CART)).map(desk::read).containsOnly(FIXED);
    assertThat(desk.read("app/" + SHOP + "Made.java")).isEqualTo(FAULTY);
  }

  @Test
  void aNestedBuildIsNamedByASearchAndCheckedInAList() {
    writePom("");
    desk.write(CART, FIXED);
    desk.write("plugin/build.gradle", "");
    desk.write("sample/pom.xml", Desk.pom("sample", ""));
    desk.write("src/it/fixture/pom.xml", "not XML");
    Stream.of("plugin/", "sample/", "src/it/fixture/").forEach(it -> desk.write(it + CART, FAULTY));
    desk.sh("git init --quiet && git add .").expect(0);

    assertThat(desk.sh("javaimports --check .").expect(0).err())
        .hasLineCount(1)
        .contains("plugin", "sample", "name it too")
        .doesNotContain("fixture");
    for (String selection : List.of("--staged", ". plugin sample")) {
      assertThat(desk.sh("javaimports --check " + selection).expect(1).err())
          .contains("plugin/" + CART, "sample/" + CART)
          .doesNotContain("fixture", "name it too");
    }
  }

  @Test
  void aCheckPassesAfterAFixThatSettlesASupertypeInALaterModule() {
    writePom(
        "<packaging>pom</packaging><modules><module>app</module><module>lib</module></modules>");
    desk.write("lib/pom.xml", Desk.pom("lib", ""));
    desk.write(
        "app/pom.xml",
        Desk.pom(
            "app",
            "<dependencies><dependency><groupId>shop</groupId><artifactId>lib</artifactId>"
                + "<version>1</version></dependency></dependencies>"));
    String node = "public class Node { protected int max(int a, int b) { return a; } }";
    desk.write("lib/src/main/java/a/Node.java", "package a; " + node);
    desk.write("lib/src/main/java/b/Node.java", "package b; " + node);
    desk.write("lib/" + SHOP + "Base.java", "package shop;\n\npublic class Base extends Node {}\n");
    desk.write(
        "app/" + CART,
        "package shop;\n\nimport static java.lang.Math.max;\n\nclass Cart extends Base { int n = max(1, 2); }\n");

    assertThat(desk.sh("javaimports --check .").expect(1).err())
        .contains("Cart.java:3:1: unused import static java.lang.Math.max");
    desk.sh("javaimports -w .").expect(0);

    desk.sh("javaimports --check .").quietOutput();
  }

  @Test
  void anImportOfNoClassIsReportedOnlyIfAllIsInView() {
    desk.write(
        CART,
        """
        package shop;

        import java.utl.List;
        import org.slf4j.Logger;

        class Cart { List<Logger> items; }
        """);
    String check = "javaimports --check --fail-on-unresolved .";
    assertThat(desk.sh(check).expect(1).err())
        .contains("java.utl.List does not exist (did you mean java.util.List?)")
        .doesNotContain("slf4j");

    writePom("");
    assertThat(desk.sh(check).expect(1).err())
        .contains("org.slf4j.Logger does not exist", "repair");

    writePom(
        "<dependencies><dependency><groupId>absent</groupId><artifactId>log</artifactId>"
            + "<version>1</version></dependency></dependencies>");
    assertThat(desk.sh(check).expect(0).err()).doesNotContain("does not exist");
  }

  @Test
  void aTouchedFileHasNotChangedWhateverGitsSettings() {
    desk.files().git("init", "--quiet");
    desk.files().commit();
    desk.files().git("config", "diff.autoRefreshIndex", "false");

    desk.sh("touch -t 200001010000 " + CART + " && javaimports --check --since HEAD").quietOutput();
  }

  @Test
  void anotherUsersFileKeepsItsOwnerGroupAndMode() {
    assumeTrue(desk.sh("[ $(id -u) = 0 ] && command -v setpriv").status() == 0, "needs two users");

    desk.sh(
            """
        set -e
        mkdir tool home && cp "$JAR" "$(command -v javaimports)" tool
        chown -R 1234:65534 . && chmod -R u=rwX,g=rwX,o=rX . && chmod o+x ..
        setpriv --reuid=65534 --regid=65534 --clear-groups env JAVAIMPORTS_CACHE="$PWD/home" \\
          tool/javaimports -w src
        """)
        .expect(0);

    assertThat(desk.read(CART)).isEqualTo(FIXED);
    assertThat(desk.sh("stat -c '%u %g %a' " + CART).out()).isEqualTo("1234 65534 664\n");
  }
}
