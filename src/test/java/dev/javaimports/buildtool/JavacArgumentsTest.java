package dev.javaimports.buildtool;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.project.Gap;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.project.SourceRoot;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a semicolon separates the words of a list of arguments. */
class JavacArgumentsTest {
  private static JavacArguments read(String words) {
    return JavacArguments.of(List.of(words.split(";", -1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --release;11                    | 11 | true
      --release=11                    | 11 | true
      --release 11                    | 11 | true
      -source;1.8                     | 8  | false
      --source=11                     | 11 | false
      --release;11;--release=9        | 9  | true
      -source;8;--source;11           | 11 | false
      --release;11;-source;8          | 11 | true
      --release;11;--release;${level} | 11 | true
      -source;8;--release             | 8  | false
      -source;8;-Amode=--release;11   | 8  | false
      """)
  void readsTheLevel(String words, int feature, boolean isRelease) {
    assertThat(read(words).level()).isEqualTo(new JavaLevel(feature, isRelease));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --add-modules;b,a;--add-modules=c     | [a, b, c]
      --add-exports;m/p=ALL-UNNAMED         | [m/p]
      --add-exports=m/p=x,y;--add-modules a | [a, m/p]
      --add-opens;m/p=ALL-UNNAMED           | []
      """)
  void addsUpWhatIsOpened(String words, String opened) {
    assertThat(read(words).level().opened()).hasToString(opened);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -Xlint                           | UTF-8  | UTF-8
      -encoding;UTF-8;-encoding;latin1 | latin1 | ISO-8859-1
      -encoding;latin1;-encoding;${x}  | latin1 | ISO-8859-1
      -encoding;no such                | no such | UTF-8
      """)
  void readsTheEncoding(String words, String name, String charset) {
    assertThat(read(words).encoding()).isEqualTo(name);
    assertThat(read(words).charset()).hasToString(charset);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -Xlint                           | false | false
      -Xlint                           | true  | true
      -processorpath;a.jar             | false | true
      --processor-module-path=a.jar    | false | true
      -processor;a.B                   | false | true
      -proc:none;--processor-path;a    | true  | false
      -proc:none;-proc:full            | true  | true
      """)
  void tellsWhetherProcessorsRun(String words, boolean areDeclared, boolean run) {
    assertThat(read(words).runsProcessors(areDeclared)).isEqualTo(run);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -cp;a.jar                           | -cp                    | LIBRARIES
      --module-path=lib                   | --module-path          | LIBRARIES
      -Xbootclasspath/p:a.jar             | -Xbootclasspath/p:a.jar | LIBRARIES
      --patch-module;a=b                  | --patch-module         | SOURCES
      @options                            | @options               | SOURCES
      -Xplugin:ErrorProne -X;-Xplugin:A b | -Xplugin:A b           | SOURCES
      -Xplugin:semanticdb;-Aa=@b;-p;lib   | -p                     | LIBRARIES
      """)
  void anArgumentThatShowsMoreClassesIsAGap(String words, String named, Gap.Extent extent) {
    Gap.Clues clues = new Gap.Clues("", List.of(), false);
    assertThat(read(words).gaps("Do so.", () -> clues))
        .containsExactly(
            new Gap(extent, "what the compiler argument " + named + " adds", "Do so.", clues));
  }

  @Test
  void theLastSourcePathAddsRootsBesideTheOwn(@TempDir Path project) {
    String path = String.join(File.pathSeparator, "src", "", "more code");
    JavacArguments javac =
        JavacArguments.of(List.of("-sourcepath", "old", "--source-path=" + path));

    assertThat(javac.furtherRoots(project, List.of(project.resolve("src/java")), ISO_8859_1))
        .containsExactly(SourceRoot.generated(project.resolve("more code"), ISO_8859_1));
  }

  /** The file has a record, so it compiles from level 16, and a byte that is not UTF-8. */
  @ParameterizedTest
  @CsvSource({
    "-encoding;latin1;--release;11;--release=17, true",
    "-encoding;latin1;--release=17;--release;11, false",
    "-encoding;latin1;-source;11;--source=17, true",
    "-encoding;latin1;--source;17;-source;11, false",
    "-encoding;UTF-8;-encoding;latin1, true",
    "-encoding;latin1;-encoding;UTF-8, false"
  })
  void agreesWithJavacOnWhichValueCounts(String words, boolean compiles, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(folder.resolve("A.java"), "record A() {} // \u00e9\n", ISO_8859_1);
    List<String> command = new ArrayList<>(List.of(words.split(";", -1)));
    command.addAll(List.of("-proc:none", "-cp", folder.toString(), file.toString()));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler().run(null, null, errors, command.toArray(String[]::new));

    assertThat(errors.toString(UTF_8).contains("A.java:1:")).isNotEqualTo(compiles);
    JavacArguments javac = read(words);
    assertThat(javac.level().feature() >= 16 && javac.charset().equals(ISO_8859_1))
        .isEqualTo(compiles);
  }
}
