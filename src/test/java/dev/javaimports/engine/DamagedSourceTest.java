package dev.javaimports.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.result.Rule;
import dev.javaimports.testing.Mutations;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fuzzes the readers of the import block and of Javadoc, through the whole engine. */
class DamagedSourceTest {
  private static final List<String> SEEDS =
      List.of(
          """
          package demo;

          import java.io.File; // file
          // map
          import java.util.Map;

          import static java.lang.Math.*;
          import java.time.Clock;

          /**
           * See {@link Clock#tick(Clock, Duration) it}.
           *
           * @throws Error never
           */
          class Sample {
            /// A [Map].
            Map<String, List<String>> all;
            int most = max(1, 2);
          }
          """,
          "/* top */ package demo;\n/** A   class. */\nclass Bare { List<String> all; }",
          "import java.io.File;\nimport java.util.Set;\nclass Plain { Set<UUID> all; }");

  private static final List<String> SNIPPETS =
      List.of(
          "\n",
          "\n\n",
          "\r",
          "\r\n",
          " ",
          "\t",
          "\f",
          ";",
          "/* a */",
          "/* a\n\nb */",
          "/** doc */",
          "// a\n",
          "/// [File]\n",
          "// javaimports:keep\n",
          "import java.io.File;",
          "import java.util.*;",
          "import static java.lang.Math.abs;",
          "import",
          "static",
          ".",
          "*",
          "\\u000a",
          "\\u0069",
          "\\",
          "{@link ",
          "{@code ",
          "}",
          "(",
          "<",
          "<pre>",
          "</pre>",
          "<p>",
          "@see ",
          "[",
          "\"",
          "'",
          "é",
          "😀",
          "\u001a");

  @ParameterizedTest
  @CsvSource({"keep, javadoc", "intellij, javadoc", "keep, google"})
  void aFileIsRefusedAsBrokenOrFixedOnceAndForAll(String order, String format, @TempDir Path folder)
      throws IOException {
    Workbench bench = new Workbench(folder);
    bench.options.putAll(Map.of("order", order, "format", format));
    Random random = new Random(1);
    Map<Path, String> inputs = new HashMap<>();
    for (int i = 0; i < Mutations.ROUNDS; i++) {
      String text =
          Mutations.of(
              SEEDS.get(i % SEEDS.size()).replace("demo", "demo" + i), 230, SNIPPETS, random);
      inputs.put(
          bench.write("p" + i + "/Sample.java", text.replaceAll("(Sample|Bare|Plain)", "$1" + i)),
          text);
    }

    Results first = bench.fix();
    Results second = bench.check();

    assertThat(first.files())
        .filteredOn(file -> file.change() != null)
        .hasSizeGreaterThan(Mutations.ROUNDS / 5);
    List<String> faults = new ArrayList<>();
    for (FileResult file : first.files()) {
      file.findings().stream()
          .filter(finding -> finding.rule() == Rule.INTERNAL_ERROR)
          .forEach(finding -> faults.add(finding.message() + ":\n" + inputs.get(file.file())));
    }
    second.files().stream()
        .filter(file -> file.change() != null)
        .forEach(file -> faults.add("changed again:\n" + inputs.get(file.file())));
    assertThat(faults).isEmpty();
  }
}
