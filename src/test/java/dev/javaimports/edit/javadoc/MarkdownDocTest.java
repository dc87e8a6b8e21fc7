package dev.javaimports.edit.javadoc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.testing.Mutations;
import java.util.List;
import java.util.Random;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a comment holds, CommonMark makes the same page of it once it is wrapped. */
class MarkdownDocTest {
  private static final String TEXT =
      """
      Loads the wagon with all the freight that waits on the ramp, in the order of its arrival.

      - The first item is long enough to be wrapped more than once at this narrow width.
        1. So is this one, which lies inside it and has `some code` and [a link](to/page).
      > A quote that is too long for one line as well, and so has to be broken.

      ```
      a sample that is longer than the width and stays as it is
      ```""";

  private static final List<String> SNIPPETS =
      List.of(
          " ", "  \n", "\n", "\n\n", "    ", "\t", " - ", " 1. ", " # ", " > ", "`", "```", "*",
          "\\", " | ", "[", "]: ", "<b>", " <div> ", " === ", "\n---");

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void keepsThePage(boolean fills) {
    MarkdownDoc formatter = new MarkdownDoc("", Width.of(40, ""), fills);
    Random random = new Random(1);
    int changed = 0;
    for (int i = 0; i < Mutations.ROUNDS; i++) {
      String text = "Start.\n\n" + Mutations.of(TEXT, TEXT.length(), SNIPPETS, random);
      String comment = "/// " + text.replace("\n", "\n/// ");
      String wrapped = formatter.format(comment);
      assertThat(pageOf(wrapped.replaceAll("(?m)^/// ", ""))).as(text).isEqualTo(pageOf(text));
      assertThat(formatter.format(wrapped)).isEqualTo(wrapped);
      changed += wrapped.equals(comment) ? 0 : 1;
    }
    assertThat(changed).isGreaterThan(Mutations.ROUNDS * 9 / 10);
  }

  @Test
  void anAnnotationInACodeSampleIsNoTagOfAnotherTool() {
    String sample = "/// ```\n/// @Override\n/// ```\n///\n";
    assertThat(
            new MarkdownDoc("", Width.of(20, ""), false)
                .format(sample + "/// Loads the whole wagon."))
        .isEqualTo(sample + "/// Loads the whole\n/// wagon.");
  }

  /** White space is collapsed as in a browser, which is outside code blocks. */
  private static String pageOf(String markdown) {
    List<Extension> tables = List.of(TablesExtension.create());
    String html =
        HtmlRenderer.builder()
            .extensions(tables)
            .build()
            .render(Parser.builder().extensions(tables).build().parse(markdown));
    return html.replaceAll("(?s)(<pre>.*?</pre>)|\\s+", "$1 ");
  }
}
