package dev.javaimports.cli.arguments;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.javaimports.files.UserText;
import dev.javaimports.options.Format;
import dev.javaimports.options.Layer;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.support.UsageException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
  @TempDir Path folder;

  private Arguments parse(String... words) {
    return new Arguments(List.of(words), folder);
  }

  @ParameterizedTest
  @MethodSource("flags")
  void everyFlagHasBothSpellingsAndIsDocumented(Option<?> flag) throws IOException {
    for (String spelling : List.of(flag.toString(), flag.toString().substring(1))) {
      assertThat(parse(spelling + "=true").flags()).isEqualTo(Map.of(flag, "true"));
      assertThat(parse(spelling, "true").flags()).isEqualTo(Map.of(flag, "true"));
    }
    assertThat(Help.text()).containsPattern(flag + "[^a-z-]");
    assertThat(
            Files.readString(
                Path.of(flag.isIn(Option.Place.FILE) ? "docs/options.md" : "docs/command-line.md")))
        .containsPattern("`" + (flag.isIn(Option.Place.FILE) ? flag.name : flag) + "[ `]");
  }

  static List<Option<?>> flags() {
    return Option.in(Option.Place.FLAG);
  }

  @Test
  void listsAddUpAndOtherwiseTheLastValueCounts() {
    Arguments arguments =
        parse("--deny=a", "A.java", "--deny", "b", "-w", "--no-replace", "--", "-v", "@x");

    assertThat(arguments.flags()).isEqualTo(Map.of(Option.DENY, "a,b", Option.REPLACE, "false"));
    assertThat(arguments.operands()).containsExactly("A.java", "-v", "@x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --formt=none               | Unknown flag --formt
          --no-format                | Unknown flag --no-format
          --format                   | --format needs a value
          --since --check            | --since needs a value
          --explain=yes              | Allowed values: true, false
          --format=gogle             | Allowed values: none, javadoc, google, aosp
          --release=new              | 'new' for --release
          --metrics-datadog-port=0   | 1 to 65535
          --check -w                 | --replace cannot go with --check
          --staged -w                | only check
          --staged --commit=HEAD     | --staged cannot go with --commit
          --staged --since=main      | --since cannot go with --staged
          -w -                       | --replace cannot go with standard input
          - A.java                   | Standard input cannot go with other files
          --reports=github A.java    | needs standard output for itself
          @absent                    | absent
          """)
  void wrongUsageIsNamed(String words, String message) {
    assertThatThrownBy(() -> new Request(parse(words.split(" ", -1))))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "A.java,, PROJECT, KEEP",
    "--default-format=google,, GOOGLE, GOOGLE",
    "--check,, PROJECT, KEEP",
    "--default-format=javadoc,, PROJECT, KEEP",
    "--default-format=project, javadoc, JAVADOC, KEEP",
    "--fix-only,, NONE, KEEP",
    "--fix-only, aosp, NONE, AOSP",
    "--default-format=none, aosp, AOSP, AOSP",
    "--default-format=none,, NONE, KEEP",
    "--format=javadoc, aosp, JAVADOC, KEEP"
  })
  void theFormatComesFromAFlagElseThePomElseTheDefault(
      String word, String inPom, String format, String order) {
    Layer pom =
        inPom == null
            ? Layer.EMPTY
            : Layer.EMPTY.with(Option.FORMAT, Format.valueOf(inPom.toUpperCase(Locale.ROOT)));
    Options options = new Options(new Request(parse(word)).over(pom));

    assertThat(options.get(Option.FORMAT)).hasToString(format);
    assertThat(options.get(Option.ORDER).style()).hasToString(order);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true"})
  void argumentFilesAndListsAreReadAsShellsSaveThem(Charset charset, boolean marked)
      throws IOException {
    byte[] bytes = ((marked ? "\uFEFF" : "") + "Größe.java \r\n\r\nB.java").getBytes(charset);
    Files.write(folder.resolve("list"), bytes);

    assertThat(parse("@list").operands()).containsExactly("Größe.java", "B.java");
    assertThat(FileList.javaFiles(UserText.decode(bytes), "list"))
        .containsExactly("Größe.java", "B.java");
  }

  @Test
  void anArgumentFileHasQuotesCommentsAndPlainNames() throws IOException {
    Files.writeString(folder.resolve("Tom's cart.java"), "");
    Files.writeString(folder.resolve("more"), "last");
    Files.writeString(
        folder.resolve("list"),
        """
        # All of it.
        "a b" 'it'\\''s' c\\d#e # No more.
        Tom's cart.java
        @more
        """);

    assertThat(parse("@list").operands())
        .containsExactly("a b", "it's", "c\\d#e", "Tom's cart.java", "last");
  }

  @ParameterizedTest
  @CsvSource({"@list, includes itself", "\"open, list:1: a quote", "Größe.java, list:1: this name"})
  void aFaultInAnArgumentFileIsLocated(String text, String message) throws IOException {
    Files.writeString(folder.resolve("list"), text, ISO_8859_1);

    assertThatThrownBy(() -> parse("@list")).hasMessageContaining(message);
  }

  @Test
  void aListIsSplitByNulOrElseByLineWithGitsQuotes() {
    assertThat(FileList.javaFiles("a\nb.java\0notes.txt\0", "list")).containsExactly("a\nb.java");
    assertThat(FileList.javaFiles("\"Gr\\303\\266\\t\\\"ß\\\\.java\"\n", "list"))
        .containsExactly("Grö\t\"ß\\.java");
    assertThatThrownBy(
            () -> FileList.javaFiles(UserText.decode("\nÄ.java".getBytes(ISO_8859_1)), "list"))
        .hasMessageContaining("list:2:");
  }

  @Test
  void anyBytesGiveNamesOrAUsageError() throws IOException {
    List<String> pieces = List.of("\"", "'", "\\", "\\3", "77", "\n", "\0", " ", "#", "ÿ", ".java");
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(12), 0, pieces.size()).forEach(i -> text.append(pieces.get(i)));
      Path list = Files.writeString(folder.resolve("list"), text, ISO_8859_1);
      try {
        assertThat(FileList.javaFiles(FileList.read(list), "list"))
            .allMatch(name -> name.endsWith(".java"));
        assertThat(ArgumentFile.read(list, folder)).hasSizeLessThanOrEqualTo(text.length());
      } catch (UsageException e) {
        assertThat(e).hasMessageContaining("list:");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16WithoutItsMarkIsRefusedAndNotTakenForAnEmptyList(Charset charset) throws IOException {
    Path list = Files.writeString(folder.resolve("list"), "A.java\nB.java\n", charset);

    assertThatThrownBy(() -> parse("@list")).hasMessageContaining("Save the list as UTF-8");
    assertThatThrownBy(() -> FileList.javaFiles(FileList.read(list), "list"))
        .hasMessageContaining("Save the list as UTF-8");
  }
}
