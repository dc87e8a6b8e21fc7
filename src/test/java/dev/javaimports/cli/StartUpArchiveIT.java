package dev.javaimports.cli;

import static dev.javaimports.cli.Desk.CART;
import static dev.javaimports.cli.Desk.FAULTY;
import static dev.javaimports.cli.Desk.FIXED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.javaimports.support.ShellWords;
import dev.javaimports.testing.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test has a JVM build its archive of classes. */
@Tag("slow")
@Isolated("The archive is made at the lowest priority, so any other test would starve its maker.")
class StartUpArchiveIT {
  private static final String FIX = "javaimports --fix-only " + CART;

  private Desk desk;

  @BeforeEach
  void writeFaultyFile(@TempDir Path temporary) {
    desk = Desk.in(temporary);
    desk.write(CART, FAULTY);
  }

  @Test
  void theArchiveIsMadeOnceReplacedWhenDamagedAndBoundedInNumber() {
    String fix = FIX + " --cache-directory=cache";
    String archives = "find cache/startup -name classes.jsa -size +0";
    desk.sh(
            """
            mkdir -p cache/startup mine && cd cache/startup || exit
            for slot in ready.1 ready.2 ready.3 ready.4 ready.5 draft.1 ../../mine; do
              mkdir -p $slot && ln -s old $slot/java && ln -s old $slot/jar
              touch $slot/java.time $slot/jar.time $slot/classes.jsa
            done
            mkdir ready.photos draft.novel && touch ready.photos/jar draft.novel/seal draft.txt
            ln -s ../../mine ready.link && ln -s ../../mine draft.link
            touch -t 200001010000 *
            """)
        .expect(0);

    desk.sh(fix + " >first & " + fix + " >second; wait").quietOutput();
    assertThat(List.of(desk.read("first"), desk.read("second"))).containsOnly(FIXED);
    awaitArchive();
    assertThat(desk.sh("ls cache/startup").out().lines())
        .hasSize(4 + 5)
        .contains("ready.photos", "draft.novel", "draft.txt", "ready.link", "draft.link")
        .doesNotContain("draft.1");
    desk.sh("cd cache/startup && ls ready.photos/jar draft.novel/seal ready.link/classes.jsa")
        .expect(0);

    for (String options :
        List.of("-XX:TieredStopAtLevel=4", "-XX:ArchiveClassesAtExit=own.jsa", "@options")) {
      desk.write("options", "-XX:+UseG1GC -XX:TieredStopAtLevel=4");
      assertThat(desk.with("JAVAIMPORTS_OPTS", options).sh(fix).expect(0).out()).isEqualTo(FIXED);
    }
    String made = desk.sh(archives).quietOutput();
    desk.with("JAVAIMPORTS_OPTS", "-Xlog:class+load:file=classes")
        .with("JAVAIMPORTS_CACHE", "cache")
        .sh(FIX)
        .quietOutput();
    assertThat(desk.sh(archives).quietOutput()).isEqualTo(made);
    assertThat(desk.read("classes"))
        .contains("dev.javaimports.engine.run.Run source: shared objects file")
        .contains("com.sun.tools.javac.parser.JavacParser source: shared objects file")
        // One class from outside the archive makes the JVM open the jar, which costs 4% of a save.
        .doesNotContain("all-deps.jar");

    for (String damage :
        List.of(
            "truncate -s 1M $file",
            "dd if=/dev/zero of=$file bs=65536 seek=1 count=200 conv=notrunc")) {
      String before = desk.sh(archives).quietOutput();
      desk.sh(
              ("file=$(" + archives + ") && touch -r $file time && chmod +w $file && ")
                  + (damage + " && touch -r time $file"))
          .expect(0);
      assertThat(desk.sh(fix).quietOutput()).isEqualTo(FIXED);
      awaitArchive();
      assertThat(desk.sh(archives).quietOutput()).hasLineCount(1).isNotEqualTo(before);
    }
    assertThat(desk.sh("find . -name 'hs_err*'").quietOutput()).isEmpty();
  }

  @Test
  void theUsersOwnAheadOfTimeCacheTakesThePlaceOfTheArchive() {
    Optional<Path> newer = Workbench.newerJdk(24);
    assumeTrue(newer.isPresent(), "needs JDK 25 or later beside an older one");
    Desk current =
        desk.with("JAVA_HOME", newer.get().toString()).with("JAVAIMPORTS_CACHE", "cache");
    current
        .sh(
            "javaimports --make-start-up-archive \"$PWD/cache\"; test -s cache/startup/ready.*/classes.jsa")
        .expect(0);

    Desk.Result result = current.with("JAVA_TOOL_OPTIONS", "-XX:AOTCache=app.aot").sh(FIX);

    assertThat(result.expect(0).out()).isEqualTo(FIXED);
  }

  /** The maker is run in the foreground here, so that its end is known. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ln -s ../mine cache/startup",
        "mkdir cache/startup && ln -s ../../mine cache/startup/claim",
        "mkdir cache/startup && cp -pR mine cache/startup/claim"
      })
  void theMakerLeavesAloneWhatStandsInItsWay(String obstacle) {
    desk.sh("mkdir cache mine && touch -t 200001010000 mine/draft.txt mine && " + obstacle)
        .expect(0);
    String before = desk.sh("find cache mine").quietOutput();

    desk.sh("javaimports --make-start-up-archive \"$PWD/cache\"").expect(1);

    assertThat(desk.sh("find cache mine").quietOutput()).isEqualTo(before);
  }

  /** The JVM that makes the archive waits here until the test lets it go. */
  @Test
  void theFirstRunDoesNotWaitForTheArchive() {
    desk.files()
        .script(
            "slow/bin/java",
            "#!/bin/sh\ncase $* in *rehearsal*) while [ ! -e "
                + ShellWords.quote(desk.files().path("go").toString())
                + " ]; do sleep 0.2; done; exit 1 ;; esac\nexec "
                + ShellWords.quote(System.getProperty("java.home") + "/bin/java")
                + " \"$@\"\n");
    assertThat(
            desk.sh("JAVA_HOME=$PWD/slow " + FIX + " --cache-directory=cache | cat").quietOutput())
        .isEqualTo(FIXED);
    desk.sh("ls cache/startup/ready.*").expect(2);
    desk.write("go", "");
    awaitArchive();
  }

  private void awaitArchive() {
    String claim = "[ -L cache/startup/claim ]";
    desk.sh("for n in $(seq 1500); do " + claim + " || exit 0; sleep 0.2; done; exit 1").expect(0);
  }
}
