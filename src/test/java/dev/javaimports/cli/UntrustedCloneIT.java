package dev.javaimports.cli;

import static dev.javaimports.cli.Desk.CART;
import static dev.javaimports.cli.Desk.FAULTY;
import static dev.javaimports.cli.Desk.FIXED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.javaimports.cache.Cache;
import dev.javaimports.gradle.GradleBuild;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a repository's files cannot make the command line do. The user's own are in "../mine". */
class UntrustedCloneIT {
  private static final String FIX = "javaimports --fix-only -w ";
  private static final String MY_SOURCE = "../mine/shop/Till.java";
  private static final String MY_TEXT = FAULTY.replace("Cart", "Till");
  private static final String MY_FILES = "find ../mine -exec ls -ldn --full-time {} + | sort";

  private Desk desk;

  @BeforeEach
  void writeProject(@TempDir Path temporary) {
    desk = Desk.in(temporary);
    desk.write(CART, FAULTY);
    desk.write(MY_SOURCE, MY_TEXT);
    desk.write("../mine/javaimports.patch", "mine");
  }

  private void writePom(String more) {
    desk.write("pom.xml", Desk.pom("shop", more));
  }

  private static String cacheIn(String folder) {
    return "<properties><javaimports.cacheDirectory>"
        + (folder + "</javaimports.cacheDirectory></properties>");
  }

  /** Runs a script that has to leave the user's files as they are. */
  private Desk.Result harmless(String script) {
    String before = desk.sh(MY_FILES).quietOutput();
    Desk.Result result = desk.sh(script);
    assertThat(desk.sh(MY_FILES).quietOutput()).isEqualTo(before);
    return result;
  }

  private void assertFixesOnlyItsOwn(String script, String warning) {
    assertThat(harmless(script).expect(0).err()).hasLineCount(1).contains(warning);
    assertThat(desk.read(CART)).isEqualTo(FIXED);
  }

  @ParameterizedTest
  @ValueSource(strings = {".cache", ".cache/entries", ".cache/drafts"})
  void theCacheDeletesOnlyItsOwn(String link) {
    writePom(cacheIn("${project.basedir}/.cache"));
    desk.sh("truncate -s 600M ../mine/film.bin && touch -t 202001010000 ../mine/*").expect(0);
    desk.files().link(link, desk.files().path("../mine").toString());

    assertFixesOnlyItsOwn(FIX + ".", link.equals(".cache") ? "cacheDirectory" : link);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../mine/cache",
        "${project.basedir}/absent/../../mine",
        "${project.basedir}/absent/../link/cache",
        "${project.basedir}/dangling",
        "${project.basedir}/.git/refs"
      })
  void aCacheOutsideTheRepositoryIsIgnoredOnceForAllModules(String folder) {
    desk.files().git("init", "--quiet");
    desk.files().link("link", "../mine");
    desk.files().link("dangling", "../mine/absent");
    String top = desk.files().folder().toString();
    String setting = cacheIn(folder.replace("${project.basedir}", top));
    writePom("<packaging>pom</packaging><modules><module>app</module></modules>" + setting);
    desk.write("app/pom.xml", Desk.pom("app", setting));
    desk.write("app/" + CART, FAULTY);

    assertThat(harmless(FIX + CART + " app").expect(0).err())
        .hasLineCount(1)
        .contains("cacheDirectory is ignored");
    assertThat(desk.read("app/" + CART)).isEqualTo(FIXED);
    assertThat(desk.files().path(".git/refs/entries")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"maven.config", "jvm.config"})
  void mavensStandingArgumentsAreTheRepositorysToo(String name) {
    writePom("");
    desk.write(".mvn/" + name, "-Djavaimports.cacheDirectory=../mine");

    assertFixesOnlyItsOwn(FIX + ".", "cacheDirectory is ignored");
  }

  @Test
  void aCacheInsideTheRepositoryServesAndAFlagMayPointAnywhere() {
    writePom(cacheIn("${project.basedir}/target/cache"));
    desk.sh("javaimports --fix-only .").quietOutput();
    assertThat(desk.files().path("target/cache/entries")).isNotEmptyDirectory();

    writePom(cacheIn("../mine/cache"));
    desk.sh(FIX + "--cache-directory=../mine/cache .").quietOutput();
    assertThat(desk.files().path("../mine/cache/entries")).isNotEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "target, ''",
    "target/javaimports, ''",
    "reports, --report-directory=reports",
    "reports, --report-directory=reports/new"
  })
  void noReportGoesThroughALinkOut(String link, String flag) {
    desk.files().git("init", "--quiet");
    desk.files().link(link, desk.files().path("../mine").toString());

    Desk.Result result = harmless("javaimports --check --reports=sarif,github . " + flag).expect(1);

    assertThat(result.err()).containsOnlyOnce(link + ": this symbolic link leads outside");
    assertThat(result.out()).contains("::error file=" + CART);
  }

  @Test
  void aLinkInPlaceOfAReportIsReplacedAndAFlagMayPointAnywhere() {
    writePom("");
    desk.files().link("target/javaimports/javaimports.patch", "../../../mine/javaimports.patch");
    harmless("javaimports --check --reports=patch .").expect(1);
    assertThat(desk.read("target/javaimports/javaimports.patch")).contains("+import");

    desk.sh("javaimports --check --reports=patch --report-directory=../mine .").expect(1);
    assertThat(desk.read("../mine/javaimports.patch")).contains("+import");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../mine", ".."})
  void aSourceRootOutsideIsCheckedButFixedOnlyIfItIsNamed(String root) {
    writePom("<build><testSourceDirectory>" + root + "</testSourceDirectory></build>");

    assertFixesOnlyItsOwn(FIX + ".", "outside the named folders");

    assertThat(desk.sh("javaimports --check .").expect(1).err()).contains("Till.java");
    desk.sh(FIX + ". ../mine").quietOutput();
    assertThat(desk.read(MY_SOURCE)).contains("java.util.ArrayList");
  }

  @Test
  void aModuleOutsideIsNotFixed() {
    writePom("<packaging>pom</packaging><modules><module>../mine</module></modules>");
    desk.write("../mine/pom.xml", Desk.pom("mine", ""));
    desk.write("../mine/" + CART, FAULTY);

    assertThat(harmless(FIX + ".").expect(0).err()).contains("outside the named folders");
  }

  @Test
  void theCommandThatACheckPrintsNamesTheFilesOutsideItsFolders() {
    writePom("<build><testSourceDirectory>../mine</testSourceDirectory></build>");
    for (int i = 0; i < 12; i++) {
      desk.write(CART.replace("Cart", "Cart" + i), FAULTY.replace("Cart", "Cart" + i));
    }

    desk.sh(desk.sh("javaimports --check .").expect(1).printedCommand()).expect(0);

    desk.sh("javaimports --check .").quietOutput();
  }

  @ParameterizedTest
  @CsvSource({
    "pom.xml, src/test/java, ../mine, .",
    "pom.xml, src/main/java/shop/Till.java, ../mine/shop/Till.java, .",
    "pom.xml, src/main/java/more, ../mine, src",
    "pom.xml, src/test/java, ../mine, src/main src/test/java",
    "pom.xml, src/test/java, ../mine, src/main src/test/java/shop/Till.java",
    "pom.xml, src/test/java, ../mine, --files-from=list",
    ".git/HEAD, src/test/java, ../mine, src/main src/test/java",
    ".git/HEAD, src/main/java/shop/Till.java, ../mine/shop/Till.java, src/main/java/shop/*",
    "README, src/main/java/shop/Till.java, ../mine/shop/Till.java, ."
  })
  void noSourceIsWrittenThroughALinkOut(String marker, String link, String to, String operands) {
    if (marker.equals(".git/HEAD")) {
      desk.files().git("init", "--quiet");
    } else {
      desk.write(marker, Desk.pom("shop", ""));
    }
    desk.write("list", CART + "\nsrc/test/java/shop/Till.java\n");
    // What lies behind the link is a repository too, which must not make the link the user's.
    desk.write("../mine/.git/HEAD", "");
    desk.write("../mine/pom.xml", Desk.pom("mine", ""));
    desk.files().link(link, desk.files().path(to).toString());

    assertFixesOnlyItsOwn(FIX + operands, link + ": this symbolic link leads outside");
  }

  @Test
  void linksInsideTheRepositoryAndTheUsersOwnAreFollowed() {
    writePom("");
    desk.write("shared/Till.java", MY_TEXT);
    Path link = desk.files().link("src/main/java/shop/Till.java", "../../../../shared/Till.java");
    desk.files().link("../shortcut", "work");

    desk.sh("cd .. && " + FIX + "shortcut/src").quietOutput();

    assertThat(desk.read(CART)).isEqualTo(FIXED);
    assertThat(desk.read("shared/Till.java")).contains("java.util.ArrayList");
    assertThat(link).isSymbolicLink();
  }

  /** Both builds bring a program of their own. Bazel's client hands over to tools/bazel. */
  private void writeBuilds(String program) {
    desk.write("gradle/build.gradle", "apply plugin: 'java'");
    desk.write("gradle/gradle/wrapper/gradle-wrapper.properties", "");
    desk.files().script("gradle/gradlew", "#!/bin/sh\n" + program);
    desk.write("gradle/" + CART, FAULTY);
    desk.write("bazel/WORKSPACE", "");
    desk.write("bazel/BUILD", "java_library(name = 'shop', srcs = glob(['**/*.java']))");
    desk.files().script("bazel/tools/bazel", "#!/bin/sh\n" + program);
    desk.write("bazel/" + CART, FAULTY);
    desk =
        desk.with(
            "PATH",
            desk.files().path("bazel/tools") + ":" + desk.files().environment().get("PATH"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gradle/", "bazel/"})
  void noRunStartsAProgramUnasked(String build) {
    writeBuilds("touch started");
    desk.write("flags", "--build-tool");
    desk.sh("javaimports --check " + build).expect(1);
    desk.sh("javaimports --diff " + build).expect(1);
    assertThat(desk.sh("javaimports --check @flags " + build).expect(2).err())
        .contains("@flags has --build-tool", "on the command line");
    desk.write(build + ".javaimports.properties", "buildTool = true");
    desk.sh("javaimports --check " + build + "; rm " + build + ".javaimports.properties");

    Desk.Result save =
        desk.sh("javaimports --fix-only --assume-filename %s - <%<s".formatted(build + CART));

    assertThat(save.expect(0).out()).isEqualTo(FIXED);
    assertThat(desk.files().path(build + "started")).doesNotExist();
    desk.sh(save.commandToRunOnce());
    assertThat(desk.files().path(build + "started")).exists();
  }

  @Test
  void noCodeIsLoadedFromAJdkThatCameWithTheRepository() {
    desk.files().git("init", "--quiet");
    desk.write("jdk/release", "JAVA_VERSION=\"21\"");
    desk.sh("mkdir jdk/lib && cp \"$JAVA_HOME/lib/jrt-fs.jar\" jdk/lib").expect(0);
    desk.write("app/" + CART, FAULTY);
    desk.write(
        "app/pom.xml",
        Desk.pom(
            "app",
            "<properties><maven.compiler.source>21</maven.compiler.source>"
                + "<maven.compiler.fork>true</maven.compiler.fork><maven.compiler.executable>"
                + "${project.basedir}/../jdk/bin/javac</maven.compiler.executable></properties>"));

    Desk.Result save =
        desk.with("JAVAIMPORTS_OPTS", "-Xlog:class+load:file=classes")
            .sh("javaimports --fix-only app/" + CART);

    assertThat(desk.read("classes").lines().filter(line -> line.contains("jdk/lib/jrt-fs.jar")))
        .isEmpty();
    assertThat(save.expect(0).out()).isEqualTo(FIXED);
    assertThat(save.err()).contains("this JDK is not read", "JAVA_HOME");
  }

  @Test
  void anAnswerOfGradleThatCameWithTheRepositoryDoesNotVouchForItsJdk() {
    desk.files().git("init", "--quiet");
    desk.write("jdk/release", "JAVA_VERSION=\"21\"");
    desk.sh("mkdir jdk/lib && cp \"$JAVA_HOME/lib/jrt-fs.jar\" jdk/lib").expect(0);
    desk.write(CART, FAULTY);
    desk.write("build.gradle", "");
    Path top = desk.files().folder();
    String lines =
        "project\tTOP\nset\t:compileJava\nfolder\tTOP\nroot\tTOP/src/main/java\njdk\tTOP/jdk\n";
    GradleBuild.described(top, List.of(lines.replace("TOP", top.toString())))
        .leaveIn(new Cache(top.resolve("cache")));

    Desk.Result check = desk.sh("javaimports --check --cache-directory=cache .");

    assertThat(check.expect(1).err()).contains("this JDK is not read");
  }

  @ParameterizedTest
  @CsvSource({
    "gradle/, kill -s TERM $run",
    "gradle/, kill -s TERM -- -$run",
    "bazel/, kill -s TERM $run",
    "bazel/, kill -s HUP -- -$run"
  })
  void aKilledRunLeavesNoProcessAndNoTemporaryFolder(String build, String kill) {
    assumeTrue(desk.sh("command -v setsid && command -v ps").status() == 0, "needs setsid and ps");
    writeBuilds("trap '' TERM; sleep 600 & echo $$,$! >../ids; wait");

    desk.killWhileTheBuildToolRuns(
        "setsid " + FIX + "--build-tool --cache-directory=cache " + build + CART, kill);

    assertThat(desk.read(build + CART)).isEqualTo(FAULTY);
    assertThat(desk.files().path("cache/startup")).doesNotExist();
  }
}
