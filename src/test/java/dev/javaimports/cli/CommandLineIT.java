package dev.javaimports.cli;

import static dev.javaimports.cli.Desk.CART;
import static dev.javaimports.cli.Desk.FAULTY;
import static dev.javaimports.cli.Desk.FIXED;
import static dev.javaimports.cli.Desk.FORMATTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Modes, streams and exit codes, through the launcher. */
class CommandLineIT {
  private Desk desk;

  @BeforeEach
  void writeFaultyFile(@TempDir Path temporary) {
    desk = Desk.in(temporary);
    desk.write(CART, FAULTY);
  }

  @Test
  void printsTheFileInGoogleStyleOrWithOnlyItsImportsFixed() {
    assertThat(desk.sh("javaimports " + CART).quietOutput()).isEqualTo(FORMATTED);
    assertThat(desk.sh("javaimports -fix-only " + CART).quietOutput()).isEqualTo(FIXED);
    assertThat(desk.read(CART)).isEqualTo(FAULTY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--replace", "-r", "-w"})
  void replaceWritesQuietly(String flag) {
    assertThat(desk.sh("javaimports --fix-only " + flag + " " + CART).quietOutput()).isEmpty();
    assertThat(desk.read(CART)).isEqualTo(FIXED);
  }

  @Test
  void standardInputTakesThePlaceOfTheAssumedFile() {
    desk.write("src/main/java/stock/Item.java", "package stock; public class Item {}");
    desk.write("buffer.tmp", "package shop;\n\nclass Cart { Item item; }\n");
    String command = "javaimports --fix-only - <buffer.tmp --assume-filename ";

    assertThat(desk.sh(command + CART).quietOutput()).contains("import stock.Item;", "Item item");
    assertThat(desk.sh(command + "src/main/java/shop/New.java").quietOutput())
        .contains("import stock.Item;");
    assertThat(desk.read(CART)).isEqualTo(FAULTY);
  }

  @Test
  void sourceNeedsNoJavaFileName() {
    desk.write("buffer.tmp", FAULTY);

    assertThat(desk.sh("javaimports --fix-only - <buffer.tmp").quietOutput()).isEqualTo(FIXED);
    assertThat(desk.sh("javaimports --fix-only buffer.tmp").quietOutput()).isEqualTo(FIXED);
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-1, --encoding=latin1", "UTF-16, ''"})
  void outputKeepsTheEncodingAndLineEnds(Charset charset, String flag) {
    desk.files().write(CART, (FAULTY + "// Größe").replace("\n", "\r\n").getBytes(charset));

    desk.sh("javaimports --fix-only " + flag + " - <" + CART + " >result").quietOutput();

    assertThat(desk.files().bytes("result"))
        .isEqualTo((FIXED + "// Größe").replace("\n", "\r\n").getBytes(charset));
  }

  @Test
  void aSyntaxErrorLeavesTheOutputEmpty() {
    desk.write("Broken.java", "class Broken {\n  int\n}\n");

    Desk.Result named = desk.sh("javaimports --fix-only " + CART + " Broken.java").expect(1);
    Desk.Result piped = desk.sh("javaimports - <Broken.java").expect(1);

    assertThat(named.out() + piped.out()).isEmpty();
    assertThat(named.err()).startsWith("Broken.java:2:");
    assertThat(piped.err()).startsWith("stdin:2:");
    desk.sh("javaimports --check --warn-only Broken.java").expect(1);
  }

  @Test
  void aFailedCheckPrintsTheCommandThatMakesItPass() {
    Desk.Result check = desk.sh("javaimports --check .").expect(1);
    assertThat(check.out()).isEmpty();
    assertThat(check.err()).startsWith(CART + ":3:1: unused import java.io.File\n");
    desk.sh("javaimports --check --warn-only .").expect(77);
    assertThat(desk.sh("javaimports --check --fail-on-violation=false .").expect(0).err())
        .contains(":3:1: warning: unused import");

    desk.sh(check.printedCommand()).quietOutput();

    assertThat(desk.read(CART)).isEqualTo(FIXED);
    assertThat(desk.sh("javaimports --check .").quietOutput()).isEmpty();
  }

  @Test
  void thePrintedCommandForManyFilesNamesTheirFolder() {
    for (int i = 0; i < 11; i++) {
      desk.write("-odd/shop/Cart" + i + ".java", FAULTY.replace("Cart", "Cart" + i));
    }

    String command = desk.sh("javaimports --check -- -odd").expect(1).printedCommand();

    assertThat(command).isEqualTo("javaimports -w ./-odd\n");
  }

  @Test
  void aDiffAppliesWithGit() {
    desk.sh("javaimports --fix-only --diff src >patch").expect(1);
    desk.sh("git apply patch").expect(0);

    assertThat(desk.read(CART)).isEqualTo(FIXED);
  }

  @Test
  void aMistypedNameIsAnErrorThatSparesTheOtherFiles() {
    assertThat(desk.sh("javaimports --fix-only -w Crat.java " + CART).expect(1).err())
        .contains("Crat.java: no such file");
    assertThat(desk.read(CART)).isEqualTo(FIXED);
  }

  @Test
  void argumentsAndNamesMayComeFromFiles() {
    desk.write("arguments", "--fix-only -w\n--files-from names\n");
    desk.write("names", "Gone.java\nnotes.txt\n" + CART + "\n");

    desk.sh("javaimports @arguments").quietOutput();

    assertThat(desk.read(CART)).isEqualTo(FIXED);
    assertThat(desk.sh("javaimports --check --").quietOutput()).isEmpty();
  }

  @Test
  void gitsNamesAreFoundFromASubfolder() {
    desk.sh("git init -q && git add .").expect(0);

    assertThat(
            desk.sh("cd src && git diff --name-only --staged | javaimports --check --files-from -")
                .expect(1)
                .err())
        .startsWith("main/java/shop/Cart.java:");
  }

  @Test
  void helpVersionAndWrongUsage() {
    assertThat(desk.sh("javaimports -h").quietOutput()).startsWith("Usage: javaimports");
    assertThat(desk.sh("javaimports -version").quietOutput())
        .isEqualTo("javaimports: Version " + System.getProperty("plugin.version") + "\n");
    assertThat(desk.sh("javaimports").expect(2).err()).contains("Name a file");
    assertThat(desk.sh("javaimports --nope " + CART).expect(2).err()).contains("--nope");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --add-missing=false                 | class Cart                    | import java.util.A
          --no-remove-unused                  | import java.io.File;          | 'import java.time.D'
          --wildcards expand                  | import java.time.Duration;    | java.time.*
          --shorten-qualified                 | import java.net.URI;          | java.net.URI uri
          --prefer java.sql                   | import java.sql.Date;         | java.util.Date
          --deny java.util.Date,*.ArrayList   | import java.sql.Date;         | java.util.ArrayList
          --order 'java.util,*' --deny java.sql              | Date;~~import java.time        | import java.io
          --format aosp                       | ~    Duration                  | import java.io
          --excludes '**/Cart.java'           | import java.io.File;          | import java.util
          --includes '**/Till.java'           | import java.io.File;          | import java.util
          --files src/test                    | import java.io.File;          | import java.util
          --skip                              | import java.io.File;          | import java.util
          """)
  void optionsAreFlags(String flags, String present, String absent) {
    desk.write(
        CART,
        """
        package shop;

        import java.io.File;
        import java.time.*;

        class Cart { Duration age; Date day; ArrayList<String> items; java.net.URI uri; }
        """);

    assertThat(desk.sh("javaimports --default-format none " + flags + " " + CART).expect(0).out())
        .contains(present.replace('~', '\n'))
        .doesNotContain(absent);
  }

  @Test
  void anUnresolvedNameIsAWarningUnlessItIsToFail() {
    desk.write(CART, "package shop;\n\nclass Cart { Nowhere name; }\n");

    assertThat(desk.sh("javaimports --check .").expect(0).err())
        .startsWith(CART + ":3:14: warning: no import found for Nowhere");
    desk.sh("javaimports --check --fail-on-unresolved .").expect(1);
  }

  @Test
  void explanationsAndDetailsStayOffStandardOutput() {
    Desk.Result explained = desk.sh("javaimports --fix-only --explain " + CART).expect(0);
    Desk.Result verbose = desk.sh("javaimports --fix-only -v " + CART).expect(0);

    assertThat(List.of(explained.out(), verbose.out())).containsOnly(FIXED);
    assertThat(explained.err()).containsPattern("Cart.java: .*ArrayList");
    assertThat(verbose.err()).contains("Source root ", "(fixed)", "resolve: ", "Fixed 1 of 1");
  }

  @Test
  void reportsGoToTheirFolder() {
    desk.sh("javaimports --check --reports patch --report-directory out .").expect(1);

    assertThat(desk.read("out/javaimports.patch")).contains("+import java.util.ArrayList;");
  }

  @Test
  void aFullOutputDeviceIsAFailure() {
    assumeTrue(Files.exists(Path.of("/dev/full")), "needs /dev/full");

    assertThat(desk.sh("javaimports --fix-only " + CART + " >/dev/full").expect(1).err())
        .contains("Cannot write to standard output");
  }

  @Test
  void progressShowsOnATerminalAndNotInAPipe() {
    assumeTrue(desk.sh("script --version").status() == 0, "needs util-linux's script");
    desk.write(CART, FIXED);
    for (int i = 0; i < 100; i++) {
      desk.write("src/main/java/shop/C" + i + ".java", "package shop; class C" + i + " {}");
    }

    assertThat(desk.sh("javaimports --check .").quietOutput()).isEmpty();
    desk.write(CART, FIXED + "// Changed, so that the next run has work to do.\n");
    assertThat(desk.sh("script -qec 'javaimports --check .' /dev/null").expect(0).out())
        .contains("\r0 of 101 files done")
        .endsWith(" \r");
  }

  @Test
  void aModuleReadsWhatTheJdksModulesPassOn() {
    desk.write("pom.xml", Desk.pom("shop", ""));
    desk.write("src/main/java/module-info.java", "module shop { requires java.sql; }\n");
    desk.write(CART, "package shop;\n\nclass Cart { LogRecord entry; }\n");

    // Maven runs with this collector, and only with it does JDK 17 take its modules from an
    // archive.
    String fixed = desk.sh("java -XX:+UseG1GC -jar \"$JAR\" --fix-only " + CART).quietOutput();

    assertThat(fixed).contains("import java.util.logging.LogRecord;");
  }

  @Test
  void aFileThatDoesNotParseGetsItsImportsAndOneNoteOnlyIfThatIsAllowed() {
    String broken = FAULTY.replace("items;", "items; Nowhere place");
    desk.write(CART, broken);

    assertThat(desk.sh("javaimports " + CART).expect(1).out()).isEmpty();
    desk.sh("javaimports --check --allow-syntax-errors " + CART).expect(1);
    Desk.Result saved =
        desk.sh("javaimports --allow-syntax-errors --assume-filename " + CART + " - <" + CART)
            .expect(0);

    assertThat(saved.out())
        .isEqualTo(broken.replace("File;", "File;\nimport java.util.ArrayList;"));
    assertThat(saved.err().lines())
        .singleElement()
        .asString()
        .contains("warning: syntax error")
        .doesNotContain("JDK");
  }
}
