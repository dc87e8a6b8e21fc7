package dev.javaimports.edit.file;

import static org.assertj.core.api.Assertions.*;

import dev.javaimports.edit.file.FileEditor;
import dev.javaimports.edit.javadoc.Formatting;
import dev.javaimports.options.Format;
import dev.javaimports.options.ImportOrder;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.plan.Plan;
import dev.javaimports.source.facts.FileFacts;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.SourceText;
import dev.javaimports.source.parser.FactsReader;
import dev.javaimports.support.UsageException;
import dev.javaimports.testing.Given;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Where imports go. A block is written on one line, with {@code |} for a blank line and {@code $}
 * for static.
 */
class ImportPlacementTest {
  private static String text(String block) {
    StringBuilder text = new StringBuilder("package com.acme.shop;\n\n");
    for (String word : block.isEmpty() ? new String[0] : block.split(" ", -1)) {
      if (!word.equals("|")) {
        text.append(word.startsWith("//") ? word : "import " + word.replace("$", "static ") + ";");
      }
      text.append('\n');
    }
    return text + (block.isEmpty() ? "" : "\n") + "class Cart {}\n";
  }

  private static String edit(String block, String added, ImportOrder order, String... neighbours) {
    List<Plan.Addition> additions =
        Header.read(text(added)).imported().stream()
            .map(it -> new Plan.Addition(it, Plan.Reason.MISSING, 0))
            .toList();
    FileFacts facts = FactsReader.read(List.of(SourceText.of(text(block)))).get(0);
    Plan plan =
        new Plan(additions, List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
    return new FileEditor(
            text(block),
            facts,
            plan,
            order,
            () -> Stream.of(neighbours).map(it -> Header.read(text(it))).toList())
        .edit(Formatting.of(Format.NONE, Options.DEFAULT_LINE_LENGTH, false))
        .text();
  }

  /** So many new imports are placed in one pass, where the tests below place each by itself. */
  @ParameterizedTest
  @ValueSource(ints = {2, 7, 500, 5_000})
  void placesVeryManyImportsInOrder(int oneKeptIn) {
    List<String> all = new ArrayList<>();
    for (String prefix : List.of("$org.z.B.c", "java.io.A", "org.z.A", "com.x.p")) {
      all.add("|");
      IntStream.range(1_000, 1_300)
          .forEach(number -> all.add(prefix + number + (prefix.endsWith("p") ? ".A" : "")));
    }
    all.remove(0);
    List<String> kept = new ArrayList<>();
    List<String> added = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      (all.get(i).equals("|") || (i + 1) % oneKeptIn == 0 ? kept : added).add(all.get(i));
    }
    String block =
        String.join(" ", kept).replaceAll("(\\| )+", "| ").replaceAll("^[| ]+|[| ]+$", "");
    String neighbour = "$org.z.B.c | java.io.A | org.z.A | com.x.A";
    assertThat(edit(block, String.join(" ", added), order("keep", Path.of("")), neighbour))
        .isEqualTo(text(String.join(" ", all)));
  }

  @Test
  void placesVeryManyImportsOutsideAnEnclosure() {
    String added =
        IntStream.range(1_000, 1_500).mapToObj(i -> "a.b.C" + i).collect(Collectors.joining(" "));
    String block = "a.b.A //spotless:off a.b.Z a.b.B //spotless:on";
    assertThat(edit(block, added, order("keep", Path.of(""))))
        .contains("//spotless:off\nimport a.b.Z;\nimport a.b.B;\n//spotless:on\n");
  }

  private static ImportOrder order(String value, Path folder) {
    return Given.options(Map.of("order", value), folder).get(Option.ORDER);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java.io.A | javax.net.A | com.x.A io.y.A org.z.A | org.spring.a.A org.spring.b.A | $java.util.B.c $org.z.B.c",
        "com.acme.a.A com.acme.b.A | java.io.A | com.x.A io.y.A org.z.A",
        "$org.z.B.c | io.y.A net.q.A org.z.A | java.io.A javax.net.A | com.acme.a.A",
        "java.io.A | org.z.A | com.acme.a.A com.x.A | io.y.A | net.q.A",
        "com.x.A $com.x.B.c java.io.A $java.io.B.c org.z.A",
        "com.acme.core.A | com.acme.a.A com.acme.z.A | org.z.A java.io.A",
        "a.b.alpha.A a.b.Beta a.b.gamma.A a.b.Zeta"
      })
  void learnsAnyOrderFromTheNeighbours(String block) {
    ImportOrder keep = ImportOrder.of(ImportOrder.Style.KEEP);
    assertThat(edit("", block, keep, block, block)).isEqualTo(text(block));
    for (String lost : block.replace(" |", "").split(" ", -1)) {
      String rest =
          (" " + block + " ").replace(" " + lost + " ", " ").replaceAll("^ \\||\\| $", "").strip();
      assertThat(edit(rest, lost, keep, block, block)).as(lost).isEqualTo(text(block));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "an unknown library joins the catch-all, java.io.A | com.acme.a.A, org.n.A, java.io.A | org.n.A | com.acme.a.A",
    "the file's own order wins, com.acme.a.A org.z.A | java.io.A, io.y.A, com.acme.a.A io.y.A org.z.A | java.io.A",
    "no blank line parts two imports, java.io.A com.acme.a.A, com.x.A, java.io.A com.x.A com.acme.a.A",
    "a pair of comments gains nothing, //X:OFF java.io.A java.io.C //X:ON, java.io.B, //X:OFF java.io.A java.io.C //X:ON java.io.B"
  })
  void placesAnImport(String why, String block, String added, String expected) {
    String neighbour = "java.io.A | com.x.A io.y.A | com.acme.a.A";
    assertThat(edit(block, added, ImportOrder.of(ImportOrder.Style.KEEP), neighbour))
        .as(why)
        .isEqualTo(text(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "z.A //CHECKSTYLE:OFF y.A //CHECKSTYLE:ON x.A, x.A //CHECKSTYLE:OFF y.A //CHECKSTYLE:ON z.A",
    "z.A //@formatter:off y.A | | a.A //@formatter:on, //@formatter:off y.A | | a.A //@formatter:on z.A",
    "z.A y.A //spotless:off b.A a.A, y.A z.A //spotless:off b.A a.A",
    "//spotless:off | z.A y.A //spotless:on b.A a.A, //spotless:off | z.A y.A //spotless:on a.A b.A",
    "//spotless:off | z.A y.A, //spotless:off | z.A y.A",
    "//CSOFF $a.A.b | //CSON b.A, //CSOFF $a.A.b | //CSON b.A"
  })
  void sortingKeepsWhatAPairOfCommentsEncloses(String block, String expected) {
    ImportOrder google = ImportOrder.of(ImportOrder.Style.GOOGLE);
    assertThat(edit(block, "", google)).isEqualTo(text(expected));
    assertThat(edit(expected, "", google)).isEqualTo(text(expected));
  }

  @Test
  void nothingIsRemovedOrShortenedWhereFormattersAreOff(@TempDir Path folder) throws IOException {
    Workbench bench = new Workbench(folder);
    bench.options.putAll(Map.of("shortenQualified", "true", "wildcards", "expand"));
    bench.write(
        "A.java",
        "// spotless:off\nimport java.io.File;\nimport java.util.*;\nclass A { java.net.URI a; UUID b; }\n// spotless:on\n");
    assertThat(bench.messages(bench.fix())).isEmpty();
  }

  @Test
  void readsAnOrderFromTheFilesOfIdes(@TempDir Path top) throws IOException {
    Files.writeString(
        top.resolve("team.importorder"),
        "\uFEFF#Organize Import Order\r\n10=\\#\r\n2=\r\n0=java\r\n3=com.acme\r\n");
    Files.writeString(
        top.resolve(".editorconfig"),
        """
        [*]
        ij_java_imports_layout = *
        [{*.java,*.jsh}]
        ij_java_imports_layout = @*, $*, |, java.util.*, |, com.acme.**, *, |, java.**
        [*.kt]
        ij_java_imports_layout = java.**, *
        """);
    String block = "$a.B.c a.A com.acme.A java.util.A java.util.x.A";
    Path module = top.resolve("module");

    assertThat(edit(block, "", order("team.importorder", module)))
        .isEqualTo(text("java.util.A java.util.x.A | a.A | com.acme.A | $a.B.c"));
    assertThat(edit(block, "", order(".editorconfig", module)))
        .isEqualTo(text("$a.B.c | java.util.A | com.acme.A a.A | java.util.x.A"));
  }

  @ParameterizedTest
  @CsvSource({
    "a.importorder, first=java, not one such as",
    ".editorconfig, [*], does not set",
    "b.importorder, '', has no line"
  })
  void namesAFaultyOrderFile(String name, String text, String cause, @TempDir Path folder)
      throws IOException {
    assertThatThrownBy(() -> order(name, folder))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll(name, "no such file");
    Files.writeString(folder.resolve(name), text);
    assertThatThrownBy(() -> order(name, folder))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll(name, cause);
  }
}
