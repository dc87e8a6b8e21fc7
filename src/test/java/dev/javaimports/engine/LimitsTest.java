package dev.javaimports.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private Workbench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  private static String withImportsToFix(String members) {
    return "import java.io.File;\n\nclass Sample {\n  Date day;\n" + members + "}\n";
  }

  private void assertFixed(String members) throws IOException {
    bench.write("Sample.java", withImportsToFix(members));
    bench.fix();
    assertThat(
            bench
                .read("Sample.java")
                .equals(withImportsToFix(members).replace("java.io.File", "java.util.Date")))
        .isTrue();
  }

  @Test
  void fixesAFiveMegabyteFile() throws IOException {
    StringBuilder members = new StringBuilder();
    for (int i = 0; members.length() < 5_000_000; i++) {
      members.append(
          "  /** Number %d. */\n  int field%d;\n\n  int method%d(int a) {\n    return a + field%d;\n  }\n\n"
              .formatted(i, i, i, i));
    }
    assertFixed(members.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {" + one", ".trim()", " == null ? one : one", " != null && one", ".x"})
  void fixesAChainAtTheLimit(String link) throws IOException {
    assertFixed("  Object all(Object one) { return one" + link.repeat(50_000) + "; }\n");
  }

  @Test
  void fixesAnElseIfChainAtTheLimit() throws IOException {
    String chain = "if (a == 0) {}" + " else if (a == 1) { a++; }\n".repeat(50_000);
    assertFixed("  void run(int a) {" + chain + "}\n");
  }

  /** The class's own brace is the first of the thousand. */
  @ParameterizedTest
  @CsvSource({"'int a = ', (, 1, ), ;", "'void run() ', {, '', }, ''"})
  void fixesBracketsAtTheLimit(String start, String open, String core, String close, String end)
      throws IOException {
    assertFixed(start + open.repeat(999) + core + close.repeat(999) + end + "\n");
  }

  @Test
  void fixesAFileOfTheLargestSize() throws IOException {
    assertFixed("//" + "x".repeat((16 << 20) - withImportsToFix("//\n").length()) + "\n");
  }

  @ParameterizedTest
  @CsvSource({"200000, true", "200001, false"})
  void reflowsACommentUpToTheLimit(int length, boolean isReflowed) throws IOException {
    bench.options.put("format", "javadoc");
    String words = "{@code word} ".repeat(length).substring(0, length / 13 * 13 - 13);
    String comment = "/** " + words + "x".repeat(length - words.length() - 7) + " */";
    bench.write("Sample.java", comment + "\nclass Sample {}\n");
    bench.fix();
    assertThat(bench.read("Sample.java").startsWith("/**\n")).isEqualTo(isReflowed);
  }

  /** The ranking prefers java.util.Date, which the type check finds not to compile. */
  @ParameterizedTest
  @CsvSource({"9900, java.sql.Date", "10001, java.util.Date"})
  void typeChecksATieUpToTheLimitOfNames(int names, String chosen) throws IOException {
    String fields = IntStream.range(0, names).mapToObj(i -> "int f" + i + ";").collect(joining());
    bench.write(
        "Sample.java",
        "class Sample { void set(java.sql.ResultSet row, Date day) throws Exception {"
            + " row.updateDate(1, day); }"
            + fields
            + "}");
    bench.fix();
    assertThat(bench.read("Sample.java").lines().findFirst()).hasValue("import " + chosen + ";");
  }

  @Test
  void formatsALongConcatenation() throws IOException {
    bench.options.put("format", "google");
    bench.write(
        "Sample.java", withImportsToFix("String all = \"\"" + "+day".repeat(5_000) + ";\n"));
    bench.fix();
    assertThat(bench.read("Sample.java").lines())
        .contains("import java.util.Date;")
        .allMatch(line -> line.length() <= 100);
  }

  static Stream<String> pastALimit() {
    return Stream.of(
        "int a = " + "(".repeat(100_000) + "1" + ")".repeat(100_000) + ";",
        "int a = 1" + "+a".repeat(60_000) + ";",
        "boolean a = " + "!".repeat(3_000_000) + "true;",
        "//" + "x".repeat(17 << 20) + "\n");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("pastALimit")
  void refusesAFilePastALimitWhichStillSuppliesItsClass(String members) throws IOException {
    bench.write("demo/Currency.java", "package demo; class Currency { " + members + " }");
    Path other =
        bench.write(
            "demo/Other.java",
            "package demo;\n\nimport java.io.File;\n\nclass Other { Currency coin; }");
    assertThat(bench.messages(bench.fix()).get(0))
        .startsWith("demo/Currency.java:1:")
        .contains("limit", "excludes");
    assertThat(other).hasContent("package demo;\n\nclass Other { Currency coin; }");
  }
}
