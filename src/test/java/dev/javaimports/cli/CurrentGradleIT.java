package dev.javaimports.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import dev.javaimports.testing.CurrentTool;
import dev.javaimports.testing.Workbench;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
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
 * Against a current Gradle, through a wrapper, with the Kotlin DSL and the configuration cache. The
 * tests share a daemon.
 */
@Execution(ExecutionMode.SAME_THREAD)
@Tag("slow")
class CurrentGradleIT {
  private static final String FIX = "javaimports --fix-only --build-tool ";

  private static Desk desk;

  @BeforeAll
  static void createWrapper(@TempDir Path temporary) {
    Path installed = CurrentTool.named("TEST_GRADLE");
    desk =
        Desk.in(temporary)
            .with("GRADLE_USER_HOME", temporary.resolve("home").toString())
            .with("INSTALLED", installed.toString());
    desk.write(
        "../home/gradle.properties",
        """
        org.gradle.configuration-cache=true
        org.gradle.vfs.watch=true
        org.gradle.daemon.idletimeout=300000
        org.gradle.jvmargs=-Xmx768m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
        """);
    // Only the wrapper may be used from here on.
    desk.files().script("../failing/gradle", "#!/bin/sh\nexit 1\n");
    desk =
        desk.with(
            "PATH",
            desk.files().path("../failing")
                + File.pathSeparator
                + desk.files().environment().get("PATH"));
    desk.write("../wrapper/settings.gradle", "");
    desk.sh(
            """
        set -e
        cd ../wrapper
        own=$(dirname "$(dirname "$(readlink -f "$INSTALLED/bin/gradle")")")
        "$JAVA_HOME/bin/jar" -c0Mf ../gradle.zip -C "$own/.." "$(basename "$own")"
        "$own/bin/gradle" -q --offline wrapper --gradle-distribution-url "file://$PWD/../gradle.zip"
        """)
        .expect(0);
  }

  @AfterAll
  static void stopDaemon() {
    if (desk != null) {
      desk.sh("\"$INSTALLED/bin/gradle\" --stop").expect(0);
    }
  }

  private static void createBuild(String folder, String settings) {
    desk.write(folder + "/settings.gradle.kts", settings);
    desk.sh("cp -R ../wrapper/gradlew ../wrapper/gradle " + folder).expect(0);
  }

  private static void writeClass(String project, String set, String fields) {
    desk.write(
        project + "/src/" + set + "/java/shop/Cart.java",
        "package shop;\n\nclass Cart { " + fields + " }\n");
  }

  @Test
  void eachProjectIsReadWhateverTheOthersNeed() {
    createBuild("many", "include(\"future\", \"lint\", \"info\", \"extra\")");
    desk.write(
        "many/future/build.gradle.kts",
        """
        plugins { java }
        java.toolchain.languageVersion = JavaLanguageVersion.of(99)
        dependencies { implementation(project(":lint")) }
        """);
    writeClass("many/future", "main", "Rule a;");
    desk.write(
        "many/lint/build.gradle.kts",
        """
        plugins { java }
        tasks.compileJava {
          options.compilerArgs.add("--add-modules=jdk.incubator.vector")
          options.compilerArgumentProviders.add(CommandLineArgumentProvider {
            listOf("--add-exports", "jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED")
          })
        }
        """);
    writeClass("many/lint", "main", "JCTree a; FloatVector b;");
    desk.write("many/lint/src/main/java/lint/Rule.java", "package lint; public class Rule {}");
    desk.write(
        "many/info/build.gradle.kts",
        """
        plugins { java }
        val info = tasks.register("info") { outputs.dir(layout.buildDirectory.dir("resources/main/META-INF")); doLast {} }
        tasks.classes { dependsOn(info) }
        """);
    writeClass("many/info", "test", "Unwritten a;");
    desk.write(
        "many/extra/build.gradle.kts",
        """
        plugins { java }
        tasks.compileJava { source("more"); exclude { it.name == "Cart.java" } }
        """);
    writeClass("many/extra", "main", "ArrayList<String> a;");
    desk.write("many/extra/more/shop/Till.java", Desk.FAULTY);

    String messages = desk.sh(FIX + "-w many").expect(0).err();

    assertThat(messages)
        .doesNotContain("did not answer", "could not tell", ":info:info")
        .contains("no import found for Unwritten");
    assertThat(desk.read("many/extra/" + Desk.CART)).doesNotContain("import");
    assertThat(desk.read("many/extra/more/shop/Till.java")).isEqualTo(Desk.FIXED);
    assertThat(desk.read("many/future/" + Desk.CART)).contains("import lint.Rule;");
    assertThat(desk.read("many/lint/" + Desk.CART))
        .contains(
            "import com.sun.tools.javac.tree.JCTree;", "import jdk.incubator.vector.FloatVector;");
  }

  @Test
  void buildLogicUsesTheOuterWrapperAndItsDaemon() {
    createBuild("outer", "includeBuild(\"logic\")");
    String noteProcess =
        "file(\"../processes\").appendText(\"${ProcessHandle.current().pid()}\\n\")\n";
    desk.write("outer/buildSrc/build.gradle.kts", noteProcess);
    writeClass("outer/buildSrc", "main", "DefaultTask a;");
    desk.write("outer/logic/settings.gradle.kts", "");
    desk.write("outer/logic/build.gradle.kts", "plugins { `java-gradle-plugin` }\n" + noteProcess);
    writeClass("outer/logic", "main", "DefaultTask a;");

    for (String build : List.of("outer/buildSrc/", "outer/logic/")) {
      assertThat(desk.sh(FIX + build + Desk.CART).quietOutput())
          .contains("import org.gradle.api.DefaultTask;");
    }

    List<String> processes = desk.read("outer/processes").lines().toList();
    assertThat(processes).hasSize(2).containsOnly(processes.get(0));
  }

  @Test
  void thePrintedCommandFetchesWhatAFreshCloneLacks() throws IOException {
    desk.library("../repository/shop/tax/1/tax-1.jar", "tax.Rate");
    desk.write("../repository/shop/tax/1/tax-1.pom", Desk.pom("tax", ""));
    // Gradle reads a folder even offline, so the repository has to be a server.
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          Path file = desk.files().path("../repository" + exchange.getRequestURI().getPath());
          byte[] content = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
          boolean hasBody = content.length > 0 && exchange.getRequestMethod().equals("GET");
          exchange.sendResponseHeaders(
              content.length > 0 ? 200 : 404, hasBody ? content.length : -1);
          exchange.getResponseBody().write(content, 0, hasBody ? content.length : 0);
          exchange.close();
        });
    server.start();
    try {
      createBuild("fresh", "");
      desk.write(
          "fresh/build.gradle.kts",
          """
          plugins { java }
          repositories.maven("http://localhost:%d").isAllowInsecureProtocol = true
          dependencies { testImplementation("shop:tax:1") }
          """
              .formatted(server.getAddress().getPort()));
      writeClass("fresh", "test", "Rate a;");
      String save = FIX + "fresh/src/test/java/shop/Cart.java";

      Desk.Result first = desk.sh(save).expect(0);
      assertThat(first.out()).doesNotContain("import");
      desk.sh(
              "cd / && "
                  + first
                      .err()
                      .split("To fetch them, run: ", -1)[1]
                      .lines()
                      .findFirst()
                      .orElseThrow())
          .expect(0);

      assertThat(desk.sh(save).quietOutput()).contains("import tax.Rate;");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void seesTheNewerJdkThatRunsGradle() {
    Optional<Path> newer = Workbench.newerJdk(24);
    assumeTrue(newer.isPresent(), "needs JDK 25 or later beside an older one");
    String version = desk.sh("\"$INSTALLED/bin/gradle\" --version").out();
    assumeTrue(!version.contains("Gradle 8."), "Gradle 8 does not run on JDK 25");
    createBuild("newer", "");
    desk.write("newer/build.gradle.kts", "plugins { java }");
    desk.write("newer/gradle.properties", "org.gradle.java.home=" + newer.get());
    desk.write(
        "newer/src/main/java/util/IO.java",
        "package util; public class IO { public static void println(Object a) {} }");
    desk.write(
        "newer/" + Desk.CART,
        "package shop;\nclass Cart { { IO.println(Gatherers.windowFixed(2)); } }");

    desk.sh(FIX + "-w newer").expect(0);

    assertThat(desk.read("newer/" + Desk.CART))
        .contains("import java.util.stream.Gatherers;")
        .doesNotContain("util.IO");
  }
}
