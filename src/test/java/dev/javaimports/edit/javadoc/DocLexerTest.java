package dev.javaimports.edit.javadoc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.testing.Mutations;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocLexerTest {
  @Test
  void losesNothing() {
    String body =
        " A <p>b {@code c d}\n   * <pre>\n e \n</pre>\n\t** @param f <a href='g h'>i</a> ";
    List<String> snippets =
        List.of(
            " ",
            "\t",
            "\f",
            "\n",
            "*",
            "<",
            ">",
            "<p>",
            "<pre>",
            "<code>",
            "<!--",
            "{@link #(",
            "}",
            "@",
            "\"");
    Random random = new Random(1);
    for (int i = 0; i < Mutations.ROUNDS * 10; i++) {
      String comment = "/**" + Mutations.of(body, body.length(), snippets, random) + "*/";
      assertThat(DocLexer.read("\t ", comment).text()).isEqualTo("\t " + comment);
    }
  }

  /**
   * Between two words stands a bar if a line breaks there freely, and a tilde if it may in need.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          one|two @three *four|five
          a|{@link A#b(int, int)~the~label}|c
          a|{@code b~c}|<code>d e</code>|f
          a|<a href="b c">d~e</a>|f
          @param name~one|two
          @see one|two
          a|<|b|>|c
          """)
  void tellsWhereALineMayBreak(String marked) {
    StringBuilder found = new StringBuilder();
    for (Word word :
        DocLexer.read("", "/** " + marked.replaceAll("[|~]", " ") + " */").first().words()) {
      found.append(
          found.isEmpty()
              ? ""
              : word.breakBefore() == Word.Break.ALLOWED
                  ? "|"
                  : word.breakBefore() == Word.Break.AVOIDED ? "~" : word.space());
      found.append(word.text());
    }
    assertThat(found).hasToString(marked);
  }
}
