package dev.javaimports.cli;

import static dev.javaimports.cli.Desk.CART;
import static dev.javaimports.cli.Desk.FAULTY;
import static dev.javaimports.cli.Desk.FIXED;
import static dev.javaimports.cli.Desk.FORMATTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.support.ShellWords;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT {
  private static final String FIX = "javaimports --fix-only " + CART;

  private Desk desk;

  @BeforeEach
  void writeFaultyFile(@TempDir Path temporary) {
    desk = Desk.in(temporary);
    desk.write(CART, FAULTY);
  }

  @Test
  void theJarRunsWithoutALauncherOrAFlag() {
    String java = "\"$JAVA_HOME/bin/java\" -jar \"$JAR\" ";
    assertThat(desk.sh(java + CART).quietOutput()).isEqualTo(FORMATTED);

    desk.sh(desk.sh(java + "--check .").expect(1).printedCommand()).quietOutput();
    assertThat(desk.read(CART)).isEqualTo(FIXED);
  }

  @Test
  void aCopyNeedsTheJarBesideItAndWorksThroughRelativeLinks() {
    desk.sh("mkdir 'my tools' links && cp \"$(command -v javaimports)\" 'my tools'").expect(0);
    desk.sh("ln -s '../my tools/javaimports' links/one && ln -s links/one two").expect(0);
    assertThat(desk.sh("./two --version").expect(2).err()).contains("jar is not built", "mvn");

    desk.sh("cp \"$JAR\" 'my tools'").expect(0);

    assertThat(desk.sh("cd src && ../two --fix-only .").quietOutput()).isEqualTo(FIXED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LANG=C", "LC_ALL=POSIX", "LANG=xx_XX.UTF-8"})
  void namesBeyondAsciiWorkInAnyLocale(String locale) {
    desk.write("Größe/日本.java", FAULTY);

    desk.sh("unset LC_ALL LC_CTYPE; cd Größe && " + locale + " javaimports --fix-only -w 日本.java")
        .quietOutput();

    assertThat(desk.read("Größe/日本.java")).isEqualTo(FIXED);
  }

  @Test
  void anUnfitJavaIsNamed() {
    desk.files().script("old/bin/java", "#!/bin/sh\necho java.base@11.0.2 jdk.compiler@11.0.2\n");
    desk.files()
        .script(
            "small/bin/java",
            "#!/bin/sh\nexec "
                + ShellWords.quote(System.getProperty("java.home") + "/bin/java")
                + " --limit-modules java.base \"$@\"\n");

    assertThat(desk.sh("JAVA_HOME=$PWD/none " + FIX).expect(2).err()).contains("no bin/java");
    assertThat(desk.sh("JAVA_HOME=$PWD/old " + FIX).expect(2).err()).contains("older than Java 17");
    assertThat(desk.sh("JAVA_HOME=$PWD/small " + FIX).expect(2).err()).contains("jdk.compiler");
    assertThat(desk.sh("small/bin/java -jar \"$JAR\" .").expect(2).err()).contains("jdk.compiler");
  }

  @Test
  void theUsersJvmOptionsWinAndTheJvmStaysOffStandardOutput() {
    Desk.Result result =
        desk.with("JAVAIMPORTS_OPTS", "-XX:+UseParallelGC -XX:+PrintCommandLineFlags").sh(FIX);

    assertThat(result.expect(0).out()).isEqualTo(FIXED);
    assertThat(result.err()).contains("+UseParallelGC").doesNotContain("+UseSerialGC");
  }

  @Test
  void aCacheThatCannotBeWrittenCostsOnlyTime() {
    desk.write("file", "");

    assertThat(desk.sh(FIX + " --cache-directory file/cache").quietOutput()).isEqualTo(FIXED);
  }
}
