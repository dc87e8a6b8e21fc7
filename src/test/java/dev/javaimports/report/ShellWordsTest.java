package dev.javaimports.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.git.Checkout;
import dev.javaimports.support.PlainText;
import dev.javaimports.support.ShellWords;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellWordsTest {
  @Test
  void ordinaryWordsGetNoQuotes() {
    assertThat(ShellWords.quote("-Djavaimports.since=origin/main"))
        .isEqualTo("-Djavaimports.since=origin/main");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a b",
        "it's",
        "$HOME `id` $(id)",
        "*",
        "~",
        "#",
        "a;b&c|d>e",
        "\\n\\",
        "größe 名😀",
        "{a,b}",
        "a\nb",
        "-\033[2J\\c%s'1",
        "\t7",
        "##[error]",
        "\u202e"
      })
  void theShellReadsBackOneWordThatIsSafeToPrint(String text, @TempDir Path folder) {
    String word = ShellWords.quote(text);

    assertThat(Checkout.sandbox(folder).sh("printf '<%s>' " + word).expect(0))
        .isEqualTo("<" + text + ">");
    assertThat(PlainText.line(word)).isEqualTo(word);
  }

  @Test
  void aFinalLineFeedSurvives(@TempDir Path folder) {
    assertThat(Checkout.sandbox(folder).sh("printf %s " + ShellWords.quote("a\n\n")).expect(0))
        .isEqualTo("a\n\n");
  }

  @Test
  void windowsGetsDoubleQuotesWhereOneOfItsShellsNeedsThem() {
    assertThat(
            Stream.of(
                    "mvn",
                    "-pl",
                    "javaimports:fix@ci",
                    "-Da.b=c",
                    "a,b",
                    "it's",
                    "",
                    "@a",
                    "C:\\my shop\\",
                    "a\"b")
                .map(ShellWords::quoteForWindows))
        .containsExactly(
            "mvn",
            "-pl",
            "javaimports:fix@ci",
            "\"-Da.b=c\"",
            "\"a,b\"",
            "\"it's\"",
            "\"\"",
            "\"@a\"",
            "\"C:\\my shop\\\\\"",
            "\"a\"\"b\"");
    assertThat(Stream.of("a b&c", "A$B", "%A%", "a`b").filter(ShellWords::isLiteralOnWindows))
        .containsExactly("a b&c");
  }
}
