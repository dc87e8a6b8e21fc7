package dev.javaimports.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Against real Gradle, offline. A start takes seconds, so each test asks much of one build. */
@Execution(ExecutionMode.SAME_THREAD)
@Tag("slow")
class GradleIT {
  private static final String FIX = "javaimports --fix-only ";
  private static final String ASK = FIX + "--build-tool ";
  private static final String COUNT_STARTS = "new File(settingsDir, 'starts') << 'x'\n";

  /**
   * The tests take turns in one home, so Gradle compiles the script that describes a build once.
   */
  @TempDir private static Path gradleHome;

  private Desk desk;

  @BeforeEach
  void createDesk(@TempDir Path temporary) {
    desk =
        Desk.in(temporary)
            .with("GRADLE_USER_HOME", gradleHome.toString())
            .with(
                "GRADLE_OPTS", System.getProperty("shortLivedJvm") + " -Dorg.gradle.daemon=false");
  }

  private void assumeGradle() {
    boolean hasGradle = desk.sh("command -v gradle").status() == 0;
    if (!hasGradle) {
      System.err.println("Skipping a Gradle test: gradle is not installed.");
    }
    assumeTrue(hasGradle);
  }

  @Test
  void oneStartDescribesTheWholeBuild() {
    assumeGradle();
    desk.write("settings.gradle", COUNT_STARTS + "include 'app', 'bank', 'parser', 'remote'");
    desk.write("build.gradle", "subprojects { apply plugin: 'java-library' }");
    desk.library("app/libs/tax.jar", "tax.Rate");
    desk.write(
        "app/build.gradle",
        "dependencies { implementation project(':bank'), files('libs/tax.jar') }");
    desk.write("app/" + Desk.CART, "package shop;\n\nclass Cart { Money a; Rate b; }\n");
    desk.write("bank/src/main/java/bank/Money.java", "package bank; public class Money {}");
    desk.write(
        "parser/build.gradle",
        """
        task grammar { outputs.dir 'build/grammar'; doLast { throw new Error() } }
        sourceSets.main.java.srcDir 'build/grammar'
        compileJava.dependsOn grammar
        """);
    desk.write("parser/" + Desk.CART, Desk.FAULTY);
    desk.write(
        "remote/build.gradle", "dependencies { implementation 'shop:absent:1', project(':bank') }");
    desk.write("remote/src/test/java/shop/Till.java", "package shop;\n\nclass Till { Money a; }\n");

    assertThat(desk.sh(ASK + "app/" + Desk.CART).quietOutput())
        .contains("import bank.Money;", "import tax.Rate;");

    Desk.Result remote = desk.sh(FIX + "remote/src/test/java/shop/Till.java").expect(0);
    assertThat(remote.out()).contains("import bank.Money;");
    assertThat(remote.err())
        .contains("shop:absent:1", ":remote:compileTestJava", "javaimports --fetch-dependencies ");

    desk.write("parser/src/main/antlr/shop/Sum.g4", "grammar Sum;");
    String till = "parser/src/main/java/shop/Till.java";
    desk.write(till, "package shop;\n\nclass Till { List<Currency> a; }\n");
    Desk.Result early = desk.sh(FIX + till).expect(0);
    assertThat(early.out()).contains("java.util.List").doesNotContain("java.util.Currency");
    assertThat(early.err()).contains(":parser:grammar, which has not run");

    String lexer = Desk.FAULTY.replace("Cart", "Lexer");
    desk.write("parser/build/grammar/shop/Lexer.java", lexer);
    desk.sh(FIX + "-w parser").quietOutput();
    assertThat(desk.read("parser/" + Desk.CART)).isEqualTo(Desk.FIXED);
    assertThat(desk.read("parser/build/grammar/shop/Lexer.java")).isEqualTo(lexer);
    assertThat(desk.read("starts")).isEqualTo("x");
    desk.sh("test ! -e bank/build").expect(0);
  }

  @Test
  void aTestSeesTheFixturesOnItsClassPath() {
    assumeGradle();
    desk.write("settings.gradle", "");
    desk.write(
        "build.gradle",
        "apply plugin: 'java'\nsourceSets { testFixtures; test { compileClasspath += testFixtures.output } }");
    desk.write("src/testFixtures/java/kit/Base.java", "package kit; public class Base {}");
    String test = "src/test/java/shop/TillTest.java";
    desk.write(test, "package shop;\n\nclass TillTest extends Base { List<String> a; }\n");

    assertThat(desk.sh(ASK + test).quietOutput())
        .contains("import java.util.List;", "import kit.Base;");
  }

  @Test
  void aSourceSetThatNoScriptNamesIsNotMissed() {
    assumeGradle();
    desk.write("settings.gradle", COUNT_STARTS);
    desk.write(
        "build.gradle",
        "apply plugin: 'java'\nfile('sets.txt').eachLine { sourceSets.create(it) }");
    desk.write("sets.txt", "");
    desk.write(Desk.CART, Desk.FIXED);
    desk.write("samples/Cart.java", Desk.FAULTY);
    desk.sh(ASK + "--check .").quietOutput();
    desk.sh(FIX + "--check .").quietOutput();

    desk.write("sets.txt", "jmh");
    desk.write("src/jmh/java/shop/Cart.java", Desk.FAULTY);

    assertThat(desk.sh(FIX + "--check .").expect(1).err())
        .contains("src/jmh/java/shop/Cart.java:", "may be outdated")
        .doesNotContain("samples");
    assertThat(desk.sh(ASK + "--check -v .").expect(1).err()).contains(":compileJmhJava");
    assertThat(desk.read("starts")).isEqualTo("xx");
  }

  @Test
  void theCompileTaskSaysWhichFilesCount() {
    assumeGradle();
    desk.write("settings.gradle", "");
    desk.write(
        "build.gradle",
        """
        apply plugin: 'java'
        sourceSets.main.java.exclude { it.name.startsWith('Old') }
        compileJava {
          source 'more', 'tools/Taken.java'
          exclude { it.name.startsWith('Draft') }
        }
        """);
    List<String> compiled = List.of(Desk.CART, "more/shop/Till.java", "tools/Taken.java");
    List<String> others =
        List.of("src/main/java/shop/Old.java", "src/main/java/shop/Draft.java", "tools/Left.java");
    Stream.concat(compiled.stream(), others.stream())
        .forEach(file -> desk.write(file, Desk.FAULTY));

    desk.sh(ASK + "-w .").quietOutput();

    assertThat(compiled).map(desk::read).containsOnly(Desk.FIXED);
    assertThat(others).map(desk::read).containsOnly(Desk.FAULTY);
  }

  @Test
  void withoutTheBuildToolItsLastAnswerServesEvenAfterAFailure() {
    assumeGradle();
    desk.write("settings.gradle", COUNT_STARTS);
    desk.library("libs/tax.jar", "tax.Rate");
    desk.write(
        "build.gradle",
        "apply plugin: 'java'\ndependencies { implementation files('libs/tax.jar') }");
    desk.write(Desk.CART, "package shop;\n\nclass Cart { Rate a; }\n");
    String save = FIX + "--cache-directory=../cache " + Desk.CART;

    Desk.Result first = desk.sh(save).expect(0);
    assertThat(first.out()).doesNotContain("import");
    desk.sh("test ! -e starts").expect(0);
    desk.sh("cd / && " + first.commandToRunOnce()).expect(1);
    assertThat(desk.sh(save).quietOutput()).contains("import tax.Rate;");

    desk.write("build.gradle", "throw new GradleException('out of order')");
    assertThat(desk.sh(first.commandToRunOnce()).err()).contains("out of order");
    Desk.Result outdated = desk.sh(save).expect(0);
    assertThat(outdated.out()).contains("import tax.Rate;");
    assertThat(outdated.err()).containsOnlyOnce("may be outdated");
    assertThat(outdated.commandToRunOnce()).isEqualTo(first.commandToRunOnce());
    assertThat(desk.read("starts")).isEqualTo("xx");

    // The build may have gained this root, and with it a library that has this class.
    desk.write("src/extra/java/shop/Till.java", Desk.FAULTY.replace("Cart", "Till"));
    assertThat(desk.sh(save.replace(Desk.CART, "--check src/extra")).expect(1).err())
        .contains("Till.java");
    desk.write(Desk.CART, "package shop;\n\nimport newer.tax.Rate;\n\nclass Cart { Rate a; }\n");
    assertThat(desk.sh(save + " --repair").expect(0).out()).isEqualTo(desk.read(Desk.CART));
  }

  @Test
  void aSourceRootOutsideTheNamedFolderIsNotFixed() {
    assumeGradle();
    desk.write("settings.gradle", "");
    desk.write("build.gradle", "apply plugin: 'java'\nsourceSets.test.java.srcDir '../theirs'");
    desk.write(Desk.CART, Desk.FAULTY);
    desk.write("../theirs/shop/Cart.java", Desk.FAULTY);

    assertThat(desk.sh(ASK + "-w .").expect(0).err()).hasLineCount(1).contains("theirs", "outside");

    assertThat(desk.read(Desk.CART)).isEqualTo(Desk.FIXED);
    assertThat(desk.read("../theirs/shop/Cart.java")).isEqualTo(Desk.FAULTY);
  }

  @Test
  void aKilledRunEndsGradle() {
    assumeGradle();
    desk.write(
        "settings.gradle",
        """
        if (!new File(settingsDir, 'ids').exists()) {
          def id = java.lang.management.ManagementFactory.runtimeMXBean.name.split('@')[0]
          new File(settingsDir, 'ids').text = id
          sleep 600000
        }
        """);
    // A heap size of its own makes Gradle fork a daemon.
    desk.write(
        "gradle.properties", "org.gradle.jvmargs=-Xmx300m " + System.getProperty("shortLivedJvm"));
    desk.write("build.gradle", "apply plugin: 'java'");
    desk.write(Desk.CART, Desk.FAULTY);

    desk.killWhileTheBuildToolRuns(ASK + Desk.CART, "kill -s TERM $run");

    assertThat(desk.sh(ASK + Desk.CART).quietOutput()).isEqualTo(Desk.FIXED);
  }

  @Test
  void aWrapperThatWouldDownloadIsNotStarted() {
    desk.write("build.gradle", "spotless { java { googleJavaFormat() } }");
    desk.write("gradlew", "touch started");
    desk.write(
        "gradle/wrapper/gradle-wrapper.properties",
        "distributionUrl=https\\://example.invalid/gradle-8.11.1-bin.zip");
    desk.write(Desk.CART, Desk.FAULTY);

    assertThat(desk.sh("javaimports --build-tool --check .").expect(1).err())
        .containsOnlyOnce("has not downloaded gradle-8.11.1-bin.zip")
        .contains("Imports only: googleJavaFormat");
    assertThat(desk.sh("javaimports --no-gradle --check .").expect(1).err())
        .containsOnlyOnce("Gradle is turned off");
    desk.sh("test ! -e started").expect(0);
  }
}
