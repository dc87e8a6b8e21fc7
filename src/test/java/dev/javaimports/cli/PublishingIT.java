package dev.javaimports.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.javaimports.testing.CurrentTool;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Releases a copy of this project with a throw-away key, and uses it as someone without a clone.
 */
@Execution(ExecutionMode.SAME_THREAD)
@Tag("slow")
class PublishingIT {
  private static final String VERSION = System.getProperty("plugin.version");
  private static final String PLUGIN =
      "dev/javaimports/javaimports-maven-plugin/%1$s/javaimports-maven-plugin-%1$s"
          .formatted(VERSION);
  private static final String MARKER =
      "dev/javaimports/dev.javaimports.gradle.plugin/%1$s/dev.javaimports.gradle.plugin-%1$s.pom"
          .formatted(VERSION);

  private static Desk desk;
  private static String release;

  /**
   * The manual's command, without the tests and the lint, and with nothing installed for the user.
   */
  @BeforeAll
  static void deployToAFolder(@TempDir Path temporary) {
    desk = Desk.in(temporary);
    desk =
        desk.with("CHECKOUT", Desk.HOME.toString())
            .with("GNUPGHOME", temporary.resolve("keys").toString())
            .with("GRADLE_USER_HOME", temporary.resolve("gradle").toString())
            .with("MAVEN_OPTS", System.getProperty("shortLivedJvm"))
            .with(
                "PATH",
                Path.of(System.getProperty("maven.home"), "bin")
                    + File.pathSeparator
                    + desk.files().environment().get("PATH"))
            .with("HOME_PAGE", "https://example.invalid/?a&b")
            .with("GIT_URL", "https://example.invalid/project.git")
            .with("NAME", "Test & Co")
            .with("EMAIL", "test@example.invalid");
    desk.sh(
            """
        set -e
        mkdir -m 700 "$GNUPGHOME" && gpg --quiet --batch --passphrase '' --quick-gen-key "$EMAIL" ed25519 sign
        for copy in one 'another one'; do
          mkdir -p "$copy/src"
          (cd "$CHECKOUT" && tar cf - pom.xml LICENSE bin src/main src/assembly src/release) | tar xmf - -C "$copy"
        done
        """)
        .expect(0);
    release =
        Desk.documented("contributing.md", "sh", 1).strip()
            + " -B -q -P-lint -DskipTests -Dmaven.install.skip -DlocalRepositoryPath=\"$PWD/../installed\"";
    desk.sh(
            "cd one && "
                + release
                + " -Drelease.repository=\"file:$PWD/../hosted\" && rm -r ../one")
        .expect(0);
  }

  @AfterAll
  static void stopAgent() {
    desk.sh("gpgconf --kill all");
  }

  @Test
  void itHasAllThatCentralDemands() {
    List<String> files = new ArrayList<>(List.of(MARKER));
    List.of(
            ".pom",
            ".jar",
            "-sources.jar",
            "-javadoc.jar",
            "-gradle.jar",
            "-all-deps.jar",
            "-bin.zip")
        .forEach(end -> files.add(PLUGIN + end));
    for (String file : files) {
      desk.with("F", "hosted/" + file)
          .sh(
              "gpg --verify $F.asc $F && for sum in md5 sha1; do echo \"$(cat $F.$sum)  $F\" | ${sum}sum -c || exit; done")
          .expect(0);
    }
    for (String pom : List.of(MARKER, PLUGIN + ".pom")) {
      assertThat(desk.read("hosted/" + pom))
          .contains(
              "<name>",
              "<description>",
              "<license>",
              "<developer>",
              "test@example.invalid",
              "scm:git:https://example.invalid/project.git")
          .doesNotContain("${");
    }
    assertThat(desk.files().path("installed/" + MARKER)).exists();
  }

  @Test
  void itIsRefusedWithoutTheMetadata() {
    assertThat(desk.sh("cd 'another one' && mvn -B -q -Prelease -Dquick deploy").expect(1).out())
        .contains(
            "-Drelease.url",
            "-Drelease.git",
            "-Drelease.developer",
            "-Drelease.email",
            "Leave out -Dquick");
  }

  /** The portal takes no test, so a server of the test's own stands in for it. */
  @Test
  void aSecondBuildSendsThePortalTheSameBytes() throws IOException {
    List<String> calls = new CopyOnWriteArrayList<>();
    HttpServer portal =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    portal.createContext(
        "/",
        exchange -> {
          calls.add(
              exchange.getRequestURI()
                  + " "
                  + exchange.getRequestHeaders().getFirst("Authorization"));
          byte[] body = exchange.getRequestBody().readAllBytes();
          if (body.length > 0) {
            desk.files().write("upload", body);
          }
          String answer =
              body.length > 0
                  ? "7"
                  : calls.size() == 2
                      ? "{\"deploymentState\":\"PUBLISHING\"}"
                      : "{\"deploymentState\":\"FAILED\"}";
          exchange.sendResponseHeaders(200, answer.length());
          exchange.getResponseBody().write(answer.getBytes(StandardCharsets.UTF_8));
          exchange.close();
        });
    portal.start();
    try {
      Desk owner =
          desk.with("CENTRAL_TOKEN", "a:b")
              .with("PORTAL", "http://localhost:" + portal.getAddress().getPort())
              .with("TZ", "Asia/Tokyo");
      owner.sh("cd 'another one' && " + release + " -Drelease.portal=$PORTAL").expect(0);
      assertThat(calls)
          .containsExactly(
              "/api/v1/publisher/upload?publishingType=AUTOMATIC Bearer YTpi",
              "/api/v1/publisher/status?id=7 Bearer YTpi");
      // A signature holds the time at which it was made.
      desk.sh(
              "mkdir sent && cd sent && jar xf ../upload && diff -r -x '*.asc*' -x 'maven-metadata*' . ../hosted")
          .expect(0);
      assertThat(desk.sh("find sent -type f").out())
          .contains(MARKER + ".asc")
          .doesNotContain("maven-metadata");

      assertThat(
              owner
                  .sh("cd 'another one' && src/release/upload $PORTAL target/release")
                  .expect(1)
                  .err())
          .contains("has rejected");
    } finally {
      portal.stop(0);
    }
  }

  private static String hosted(String language, int index) {
    return Desk.documented("hosting.md", language, index)
        .replace("REPOSITORY", desk.files().path("hosted").toUri().toString());
  }

  @Test
  void mavenRunsItWithAnEmptyLocalRepository() {
    desk.write("maven/pom.xml", Desk.pom("cart", hosted("xml", 0)));
    desk.write("maven/" + Desk.CART, Desk.FAULTY);

    desk.sh(
            "cd maven && mvn -B -q -Dmaven.repo.local=../empty dev.javaimports:javaimports-maven-plugin:"
                + VERSION
                + ":fix")
        .expect(0);

    assertThat(desk.read("maven/" + Desk.CART)).isEqualTo(Desk.FIXED);
  }

  @Test
  void gradleRunsItWithAnEmptyHome() {
    Path gradle = CurrentTool.named("TEST_GRADLE").resolve("bin/gradle");
    // These lines are the same in Groovy, whose compiler starts sooner.
    desk.write("gradle/settings.gradle", hosted("kotlin", 0));
    desk.write("gradle/build.gradle", Desk.documented("gradle.md", "kotlin", 0));
    desk.write("gradle/" + Desk.CART, Desk.FAULTY);

    desk.sh(
            "cd gradle && "
                + gradle
                + " -q --offline --no-daemon \"-Dorg.gradle.jvmargs=$MAVEN_OPTS\" javaimportsFix")
        .expect(0);

    assertThat(desk.read("gradle/" + Desk.CART)).isEqualTo(Desk.FIXED);
  }

  @Test
  void theUnpackedArchiveRunsIt() {
    desk.write("shell/" + Desk.CART, Desk.FAULTY);

    desk.sh("set -e; cd shell\n" + hosted("sh", 1)).expect(0);

    assertThat(desk.read("shell/" + Desk.CART)).isEqualTo(Desk.FIXED);
  }
}
