package dev.javaimports.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.git.Checkout;
import dev.javaimports.support.ShellWords;
import dev.javaimports.testing.CurrentTool;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code javaimports.cmd} under Wine, on a JDK for Windows. The tests share Wine's folder. */
@Execution(ExecutionMode.SAME_THREAD)
@Tag("slow")
class WindowsIT {
  private static final List<String> FILES = List.of("src/a/A.java", "src/a/B.java", "src/b/C.java");

  private static Desk desk;

  @BeforeAll
  static void createDesk(@TempDir Path temporary) {
    Path jdk = CurrentTool.named("TEST_WINDOWS_JDK");
    desk =
        new Desk(
                Checkout.sandbox(temporary)
                    .with("STREAMS", temporary.resolve("streams").toString())
                    .in("my work"))
            .with("WINEPREFIX", temporary.resolve("wine").toString())
            .with("WINEDEBUG", "-all")
            .with("JAVA_HOME", onWindows(jdk))
            .with("JAVAIMPORTS_CACHE", onWindows(temporary.resolve("cache")));
  }

  @AfterAll
  static void stopWine() {
    if (desk != null) {
      // Its folder has links to the root and the home folder.
      desk.sh("wineserver --kill; wineserver --wait; rm -rf \"$WINEPREFIX\"");
    }
  }

  @BeforeEach
  void writeFaultyFiles() {
    FILES.forEach(file -> desk.write(file, Desk.FAULTY));
  }

  private static String onWindows(Path path) {
    return "Z:" + path.toString().replace('/', '\\');
  }

  /** The line goes through a file, so that only cmd reads its quotes. */
  private static Desk.Result cmd(String line) {
    desk.write("typed.cmd", "@" + line.strip() + "\r\n");
    return desk.sh("wine cmd /c typed.cmd </dev/null");
  }

  private static Desk.Result javaimports(String words) {
    return cmd("\"" + onWindows(Desk.HOME.resolve("bin/javaimports.cmd")) + "\" " + words);
  }

  private static List<String> fixedFiles() {
    return FILES.stream().filter(file -> desk.read(file).equals(Desk.FIXED)).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--excludes src\\a\\* .",
        "--excludes \"src\\a\\*\" .",
        "--deny x.Y -excludes src/a/?.java src\\b\\*.java",
        "--excludes=src\\a\\A.java,src\\a\\B.java src"
      })
  void aFlagsPatternIsNotExpandedToOperands(String words) {
    javaimports("-w --fix-only " + words).expect(0);

    assertThat(fixedFiles()).containsExactly("src/b/C.java");
  }

  @Test
  void theCommandThatACheckPrintsFixesTheFiles() {
    Desk.Result check = javaimports("--check src\\a\\*.java").expect(1);
    assertThat(check.err()).contains("src/a/B.java:3:1: unused import java.io.File");

    cmd(check.printedCommand()).expect(0);

    assertThat(fixedFiles()).containsExactly("src/a/A.java", "src/a/B.java");
    javaimports("--chekc").expect(2);
  }

  @Test
  void aCopyNeedsTheJarBesideItAndPassesABufferThrough() {
    desk.files()
        .write(
            "my tools/javaimports.cmd",
            desk.files().bytes(Desk.HOME.resolve("bin/javaimports.cmd").toString()));
    String save =
        "\"my tools\\javaimports.cmd\" --fix-only --assume-filename src\\a\\A.java - <src\\a\\A.java";
    assertThat(cmd(save).expect(2).err()).contains("jar is not built");

    desk.sh("cp " + ShellWords.quote(Desk.jar().toString()) + " 'my tools'").expect(0);

    assertThat(cmd(save).expect(0).out()).isEqualTo(Desk.FIXED);
  }
}
