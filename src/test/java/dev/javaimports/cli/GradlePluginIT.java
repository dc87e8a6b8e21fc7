package dev.javaimports.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.javaimports.project.JavaLevel;
import dev.javaimports.testing.CurrentTool;
import dev.javaimports.testing.Workbench;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * The packaged plugin on a current Gradle, where any deprecation fails. The tests share a daemon.
 */
@Execution(ExecutionMode.SAME_THREAD)
@Tag("slow")
class GradlePluginIT {
  private static final String VERSION = System.getProperty("plugin.version");
  private static final String PLUGIN = "id(\"dev.javaimports\") version \"" + VERSION + "\"";

  private static Desk shared;

  @BeforeAll
  static void publishPluginAndLibraries(@TempDir Path temporary) {
    Path gradle = CurrentTool.named("TEST_GRADLE").resolve("bin");
    shared = Desk.in(temporary);
    shared =
        shared
            .with("GRADLE_USER_HOME", temporary.resolve("home").toString())
            .with("JAVAIMPORTS_CACHE", temporary.resolve("cache").toString())
            .with("PATH", gradle + File.pathSeparator + shared.files().environment().get("PATH"))
            .with("CHECKOUT", Desk.HOME.toString())
            .with("V", VERSION);
    shared.write(
        "../home/gradle.properties",
        """
        org.gradle.configuration-cache=true
        org.gradle.warning.mode=fail
        org.gradle.daemon.idletimeout=300000
        org.gradle.jvmargs=-Xmx768m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
        """);
    shared
        .sh(
            """
        set -e
        mkdir -p ../repository/dev/javaimports && cd ../repository/dev/javaimports
        put() { mkdir -p $1/$V && cp "$CHECKOUT/$2" $1/$V/$1-$V$3; }
        put dev.javaimports.gradle.plugin target/marker.pom .pom
        put javaimports-maven-plugin pom.xml .pom
        put javaimports-maven-plugin target/javaimports-maven-plugin-$V-gradle.jar -gradle.jar
        """)
        .expect(0);
    shared.library("../repository/shop/tax/1/tax-1.jar", "tax.Rate");
    shared.write("../repository/shop/tax/1/tax-1.pom", Desk.pom("tax", ""));
  }

  @AfterAll
  static void stopDaemon() {
    if (shared != null) {
      shared.sh("gradle --stop").expect(0);
    }
  }

  private static String repositories() {
    return "repositories { maven { url = uri(\""
        + shared.files().path("../repository").toUri()
        + "\") } }";
  }

  private static Desk build(String folder, String settings) {
    Desk desk = new Desk(shared.files().init(folder));
    desk.write(".gitignore", "build/\n.gradle/\n.kotlin/\n");
    desk.write(
        "settings.gradle",
        "pluginManagement { %1$s }\ndependencyResolutionManagement { %1$s }\n%2$s\n"
            .formatted(repositories(), settings));
    return desk;
  }

  private static String gradle(Desk desk, String words, int status) {
    return desk.sh("gradle --offline " + words + " 2>&1").expect(status).out();
  }

  private static String cart(String fields) {
    return "package shop;\n\nclass Cart { " + fields + " }\n";
  }

  @Test
  void itGatesAndFixesWithoutCompiling() {
    Desk desk = build("gate", "include 'stock', 'app'");
    desk.write("stock/build.gradle", "plugins { id 'java-library' }");
    desk.write("stock/src/main/java/stock/Item.java", "package stock; public class Item {}");
    desk.write(
        "app/build.gradle.kts",
        Desk.documented("gradle.md", "kotlin", 0)
            + """
        dependencies { implementation(project(":stock")); implementation("shop:tax:1") }
        for (name in listOf("com.google.googlejavaformat.java.Formatter", "dev.javaimports.cli.Main")) {
          check(runCatching { javaClass.classLoader.loadClass(name) }.isFailure) { "$name has leaked" }
        }
        """);
    desk.write("app/" + Desk.CART, cart("List<Item> a; Rate b;"));
    Desk app = new Desk(desk.files().in("app"));

    String log = gradle(app, "check", 1);
    assertThat(log)
        .contains(
            "\nsrc/main/java/shop/Cart.java:3:19: missing import stock.Item",
            "\n+import tax.Rate;",
            ":app:javaimportsCheck FAILED",
            "1 of 1 file needs changes. Run: gradle -p .. javaimportsFix\n")
        .doesNotContain("cannot find symbol");
    app.sh(
            "rm -rf ../*/build/classes && "
                + log.split("Run: ", -1)[1].lines().findFirst().orElseThrow())
        .expect(0);
    assertThat(desk.sh("find . -name 'Item.class'").quietOutput()).isEmpty();
    assertThat(app.read(Desk.CART))
        .contains("import java.util.List;\nimport stock.Item;\nimport tax.Rate;\n");
    assertThat(gradle(app, "check", 0))
        .contains("Reusing configuration cache", "1 file needs no changes.");

    // The verdict on a file changes although nothing of its project has.
    app.write("src/main/java/shop/Till.java", "package shop;\n\nclass Till { Shelf a; }\n");
    assertThat(gradle(app, "javaimportsCheck", 0)).contains("warning: no import found for Shelf");
    desk.write("stock/src/main/java/stock/Shelf.java", "package stock; public class Shelf {}");
    assertThat(gradle(app, "javaimportsCheck", 1))
        .contains("Reusing configuration cache", "missing import stock.Shelf");
  }

  @Test
  void itChangesWhatTheCommandLineChangesAndServesTheEditor() {
    Desk desk = build("same", "include 'app', 'base', 'tool', 'other'");
    desk.write(".javaimports.properties", "excludes = legacy/**\n");
    desk.write("tool/build.gradle", "plugins { id 'java'; " + PLUGIN + " }");
    desk.write(
        "tool/src/main/java/Make.java",
        "public class Make { List<String> a; public static void main(String[] a) {} }\n");
    desk.write(
        "other/build.gradle",
        "plugins { id 'java' }\ndependencies { implementation 'shop:tax:1' }");
    desk.write("other/" + Desk.CART, cart(""));
    // A further jar gives this project a class loader of its own.
    desk.write(
        "base/build.gradle",
        """
        buildscript { %s; dependencies { classpath 'shop:tax:1' } }
        plugins { id 'java-library'; id 'java-test-fixtures'; %s }
        """
            .formatted(repositories(), PLUGIN));
    desk.write(
        "base/src/main/java/base/Base.java",
        "package base;\n\npublic abstract class Base extends AbstractMap<String, String> {}\n");
    desk.write(
        "base/src/testFixtures/java/base/Kit.java",
        "package base;\n\nimport java.io.File;\n\npublic class Kit {}\n");
    desk.write(
        "app/build.gradle",
        """
        plugins { id 'java'; %s }
        javaimports { prefer = ['java.sql']; order = 'google' }
        dependencies { implementation project(':base'), 'shop:tax:1'; testImplementation testFixtures(project(':base')) }
        compileJava.exclude { it.name.startsWith('Old') }
        compileJava.dependsOn ':tool:jar'
        afterEvaluate { tasks.matching { it.name.startsWith('javaimports') }.each { it.taskDependencies.getDependencies(it); it.mustRunAfter.getDependencies(it) } }
        """
            .formatted(PLUGIN));
    desk.write(
        "app/" + Desk.CART,
        "package shop;\n\nimport tax.Rate;\nimport base.Base;\n\nabstract class Cart extends Base { Date a; Rate b; Entry<?, ?> c; }\n");
    desk.write(
        "app/src/test/java/shop/CartTest.java",
        "package shop;\n\n/**\n * A test.\n */\nclass CartTest { Kit a; }\n");
    desk.write(
        "app/src/main/java/legacy/Cart.java",
        Desk.FAULTY.replace("shop", "legacy").replace("ArrayList", "java.util.ArrayList"));
    desk.write("app/src/main/java/shop/OldTill.java", Desk.FAULTY);
    desk.files().commit();

    desk.sh("javaimports -w --build-tool .").quietOutput();
    String expected =
        desk.sh("git diff; git checkout -q .; rm -r \"$JAVAIMPORTS_CACHE\"").expect(0).out();
    assertThat(expected)
        .contains("+import java.sql.Date;", "+import base.Kit;", "-import java.io.File;")
        .doesNotContain("legacy", "OldTill");
    for (String flags : List.of("--parallel", "--max-workers=1 --no-configuration-cache")) {
      gradle(desk, "javaimportsFix " + flags, 0);
      assertThat(desk.sh("git diff; git checkout -q .").out()).as(flags).isEqualTo(expected);
    }

    String save =
        "echo '%s' | javaimports --fix-only --assume-filename %%s/src/main/java/shop/Till.java -"
            .formatted("package shop; class Till { Rate a; Date b; }");
    assertThat(desk.sh(save.formatted("app")).quietOutput())
        .contains("import tax.Rate;", "import java.sql.Date;");
    assertThat(desk.sh(save.formatted("other")).expect(0).err()).contains("has not been asked");
    gradle(desk, ":base:javaimportsCheck", 1);
    assertThat(gradle(desk, ":app:javaimportsCheck --configure-on-demand", 1))
        .contains("missing import base.Kit");
    assertThat(desk.sh(save.formatted("app")).quietOutput()).contains("import tax.Rate;");

    // One generator needs a compiler, and so cannot run first. The other does, after clean.
    desk.write(
        "app/build.gradle",
        desk.read("app/build.gradle")
            + """
        configurations { tool }
        dependencies { tool project(':tool') }
        def make = tasks.register('make', JavaExec) {
          classpath = configurations.tool; mainClass = 'Make'; outputs.dir layout.buildDirectory.dir('made')
        }
        def copy = tasks.register('copy', Copy) { from 'models'; into layout.buildDirectory.dir('copied') }
        sourceSets.main.java.srcDirs make, copy
        """);
    desk.write("app/models/model/Order.java", "package model; public class Order {}");
    desk.write("app/src/main/java/shop/Sale.java", "package shop;\n\nclass Sale { Order a; }\n");
    desk.write("app/src/main/java/shop/Cart.java", cart(""));
    gradle(desk, "clean javaimportsFix build --parallel -x test", 0);
    assertThat(desk.read("app/src/main/java/shop/Sale.java")).contains("import model.Order;");
  }

  @Test
  void aConventionPluginSetsOptionsAndPropertiesOverruleThem() {
    Desk desk = build("convention", "include 'a', 'b', 'c'");
    desk.write(
        "buildSrc/build.gradle",
        "plugins { id 'groovy-gradle-plugin' }\n"
            + repositories()
            + "\n"
            + Desk.documented("gradle.md", "groovy", 0));
    desk.write(
        "buildSrc/src/main/groovy/house.gradle",
        """
        plugins { id 'java'; id 'dev.javaimports' }
        javaimports {
          reports = ['checkstyle', 'github']
          sarifFile = rootProject.file('build/all.sarif')
          forbid = ['java.util.Vector=it locks, and is old']
        }
        """);
    for (String project : List.of("a", "b", "c")) {
      desk.write(
          project + "/build.gradle",
          "plugins { id 'house' }\n"
              + (project.equals("c") ? "javaimportsFix.onlyIf { false }" : ""));
      desk.write(project + "/" + Desk.CART, Desk.FAULTY);
    }
    desk.files().commit();
    desk.write("b/" + Desk.CART, Desk.FAULTY.replace("ArrayList", "java.util.Vector"));

    assertThat(gradle(desk, "-q javaimportsCheck", 1))
        .contains(
            "::error file=a/" + Desk.CART,
            "\nb/" + Desk.CART + ":3:1: unused import",
            "it locks, and is old",
            "3 of 3 files need changes.");
    assertThat(desk.read("a/build/reports/javaimports/javaimports-checkstyle.xml"))
        .contains("a/" + Desk.CART)
        .doesNotContain("b/" + Desk.CART);
    assertThat(desk.read("build/all.sarif")).contains("a/" + Desk.CART, "c/" + Desk.CART);

    assertThat(gradle(desk, "javaimportsCheck -Pjavaimports.since=HEAD", 1))
        .contains(
            "1 of 1 file needs changes. Run: gradle javaimportsFix -Pjavaimports.since=HEAD\n");
    assertThat(gradle(desk, "javaimportsCheck -Pjavaimports.staged=true", 0))
        .contains("No Java files to check.");
    assertThat(gradle(desk, "javaimportsFix -Pjavaimports.wildcards=expnad", 1))
        .contains("Invalid value 'expnad' for option wildcards");
    assertThat(gradle(desk, ":a:javaimportsFix :c:javaimportsFix", 0))
        .contains("Fixed 1 of 1 file.");
    assertThat(desk.read("a/" + Desk.CART)).isEqualTo(Desk.FIXED);
    assertThat(desk.read("c/" + Desk.CART)).isEqualTo(Desk.FAULTY);

    // The fix is not mistaken for a generator, whose output would hide names.
    desk.write("a/build.gradle", "plugins { id 'house' }\ncompileJava.dependsOn javaimportsFix");
    desk.write("a/" + Desk.CART, cart("Duration a;"));
    desk.files().commit();
    assertThat(gradle(desk, ":a:compileJava", 0))
        .contains("missing import java.time.Duration (fixed)");
  }

  @Test
  void aNewerToolchainParsesItsSourcesAndAnAbsentOneHidesNoJar() {
    Optional<Path> newer = Workbench.newerJdk(24);
    assumeTrue(newer.isPresent(), "needs JDK 25 or later beside an older one");
    Desk desk = build("toolchain", "include 'newer', 'absent'");
    desk.write(
        "gradle.properties",
        "org.gradle.java.installations.auto-download=false\norg.gradle.java.installations.paths="
            + newer.get());
    String script =
        "plugins { id 'java'; "
            + PLUGIN
            + " }\ndependencies { implementation 'shop:tax:1' }\n%s { languageVersion = JavaLanguageVersion.of(%d) }";
    desk.write(
        "newer/build.gradle",
        script.formatted(
            "compileJava.javaCompiler = javaToolchains.compilerFor",
            JavaLevel.featureOf(newer.get()).orElseThrow()));
    desk.write(
        "newer/" + Desk.CART,
        cart(
            "record P(int x) {} boolean a = (Object) this instanceof P(int x); Gatherer<?, ?, ?> b;"));
    desk.write("absent/build.gradle", script.formatted("java.toolchain", 99));
    desk.write("absent/" + Desk.CART, cart("Rate a;"));

    assertThat(gradle(desk, "javaimportsFix", 0)).contains("Fixed 2 of 2 files.");

    assertThat(desk.read("newer/" + Desk.CART)).contains("import java.util.stream.Gatherer;");
    assertThat(desk.read("absent/" + Desk.CART)).contains("import tax.Rate;");
    assertThat(
            desk.sh(
                    "echo 'class A { Rate a; }' | javaimports --fix-only --assume-filename absent/src/main/java/A.java -")
                .expect(0)
                .out())
        .contains("import tax.Rate;");
  }

  @Test
  void sourcesThatItDoesNotCoverAreNotPassedInSilence() {
    Desk desk = build("uncovered", "include 'app'");
    desk.write("build.gradle", "plugins { id 'base'; " + PLUGIN + " }");
    desk.write(Desk.CART, Desk.FAULTY);
    desk.write("app/build.gradle", "plugins { id 'java' }");
    desk.write("app/" + Desk.CART, Desk.FAULTY);

    assertThat(gradle(desk, ":check", 0))
        .contains(
            "warning: :javaimportsCheck: its project has no source sets",
            "Apply it in each project");
  }
}
