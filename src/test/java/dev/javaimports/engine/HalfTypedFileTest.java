package dev.javaimports.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Finding;
import dev.javaimports.engine.result.Results;
import dev.javaimports.engine.result.Rule;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.source.facts.Header;
import dev.javaimports.source.facts.Import;
import dev.javaimports.source.parser.NewerSyntax;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that does not parse, with and without {@code --allow-syntax-errors}. */
class HalfTypedFileTest {
  private static final String HEADER = "package demo;\n\nimport java.io.Reader;\n\n";

  private static final String WHOLE =
      """
      /** A till. */
      class Till {
        private final Map<String, Duration> waits = new HashMap<>();

        @Deprecated
        int open(List<String> items, int[] counts) throws IOException {
          for (int i = 0;
              i < counts[0];
              i++) {
            if (items.isEmpty()) {
              waits.put("Date of a Set", null);
            } else {
              items.forEach(
                  item -> {
                    System.out.println(item);
                  });
            }
          }
          return requireNonNull(items).size();
        }

        static class Timer {
          UUID id;
        }

        Timer timer;
        Clock clock;
      }
      """;

  private Workbench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void anyOneMissingSymbolCostsNoImportAndBringsNoWrongOne(String lineEnd) throws IOException {
    Map<String, String> bodies = new TreeMap<>();
    for (int i = 0; i < WHOLE.length(); i++) {
      // Without its opening bracket, a name would merge with the next word.
      if (";{}()[]\"".indexOf(WHOLE.charAt(i)) >= 0) {
        bodies.put(
            "p" + i, (WHOLE.substring(0, i) + " " + WHOLE.substring(i + 1)).replace("\n", lineEnd));
        bench.write(
            "p" + i + "/Till.java",
            HEADER.replace("demo", "p" + i).replace("\n", lineEnd) + bodies.get("p" + i));
      }
    }

    Results result = bench.fixAllowingSyntaxErrors();

    assertThat(result.files()).hasSize(50).noneMatch(FileResult::hasFailed);
    for (Map.Entry<String, String> body : bodies.entrySet()) {
      String fixed = bench.read(body.getKey() + "/Till.java");
      assertThat(fixed).endsWith(body.getValue());
      assertThat(importsOf(fixed))
          .as(fixed)
          .contains("Reader", "Map", "Duration", "HashMap", "List", "IOException", "UUID", "Clock")
          .isSubsetOf(
              "Reader",
              "Map",
              "Duration",
              "HashMap",
              "List",
              "IOException",
              "UUID",
              "Clock",
              "requireNonNull");
    }
    assertThat(bench.fixAllowingSyntaxErrors().files()).allMatch(file -> file.change() == null);
  }

  static Stream<Arguments> unfinished() {
    return Stream.of(
        arguments("an unclosed string", "void f() {\n    display(\"no Date here);\n  }"),
        arguments(
            "a string that swallows the next",
            "void f() {\n    display(\"a, \"Date of birth\");\n  }"),
        arguments("a string that is not opened", "void f() {\n    display(Date of birth!\");\n  }"),
        arguments(
            "an unclosed text block",
            "String s = \"\"\"\n    Date date;\n  String t = \"\"\"\n    Set set;\n    \"\"\";"),
        arguments("an unclosed comment", "/* Date date;"),
        arguments(
            "a comment that is not opened",
            "/\n   * A Date date, or a {@link Set}.\n   */\n  int i;"),
        arguments("a half-typed type", "void f() {\n    File\n    int i = 0;\n  }"),
        arguments(
            "a half-typed type before a declaration",
            "void f() {\n    Set\n    String s = null;\n  }"),
        arguments("a half-typed constructor", "Object o = new Array\n  int i;"),
        arguments("a half-typed argument", "void f() {\n    display(1, Locale\n  }"),
        arguments(
            "a class further down", "Timer timer;\n  void f() {\n    display(\n  class Timer {}"),
        arguments(
            "a class inside an unclosed comment", "Timer timer;\n  /* to do\n  class Timer {}"),
        arguments("a half-typed class", "Timer timer;\n  class Tim\n    int i;\n  }"),
        arguments("a half-typed method", "int i = abs(1);\n  int ab\n    return 1;\n  }"),
        arguments("a lost parameter", "void f(Object ou\n    out.println();\n  }"),
        arguments("an annotated member type", "Thread.@A State state\n  int i;"),
        arguments(
            "the constants of a broken enum", "enum Kind {\n    Other\n    Date,\n    Locale\n  }"),
        arguments(
            "a call in a string that is not opened",
            "String s = \"a\"\n      + so call abs(1) on a Date\";"),
        arguments("a constant whose declaration is cut short", "priva\n  double d = PI;"),
        arguments(
            "a member type that a class inherits",
            "Entry<String, String> first;\n  abstract class Names implements java.util.Map<String, String> {}\n  int i"),
        arguments("a type variable", "<E> void f(E e\n    g(E.class, E);\n  }"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("unfinished")
  void anUnfinishedThingGetsNoImport(String what, String members) throws IOException {
    String body = "class Till {\n  List<String> items;\n  " + members + "\n}\n";
    bench.write("demo/Till.java", HEADER + body);

    Results result = bench.fixAllowingSyntaxErrors();

    assertThat(bench.read("demo/Till.java"))
        .isEqualTo(HEADER.replace("Reader;", "Reader;\nimport java.util.List;") + body);
    assertThat(result.files().get(0).findings())
        .extracting(Finding::rule)
        .containsExactlyInAnyOrder(Rule.MISSING_IMPORT, Rule.ALLOWED_SYNTAX_ERROR);
  }

  @Test
  void aCallThatIsCutShortDoesNotRuleOutItsClass() throws IOException {
    bench.write(
        "demo/Till.java",
        HEADER
            + "class Till {\n  void f(Map<String, String> names) {\n    names.put(\"a\"\n    Collections.empt\n  }\n\n  Set<Str\n}\n");

    bench.fixAllowingSyntaxErrors();

    assertThat(importsOf(bench.read("demo/Till.java")))
        .containsExactly("Reader", "Collections", "Map", "Set");
  }

  @Test
  void theTypeCheckStillDecides() throws IOException {
    bench.write(
        "demo/Till.java",
        HEADER
            + "class Till {\n  void f(java.sql.PreparedStatement insert, Date day) throws Exception {\n    insert.setDate(1, day);\n    int i = 0\n  }\n}\n");

    bench.fixAllowingSyntaxErrors();

    assertThat(bench.read("demo/Till.java")).contains("import java.sql.Date;");
  }

  @Test
  void aChoiceThatWouldNeedAWarningWaits() throws IOException {
    bench.write("a/Price.java", "package a; public class Price {}");
    bench.write("b/Price.java", "package b; public class Price {}");
    String text = HEADER + "class Till {\n  Price price\n  ;int i\n}\n";
    bench.write("demo/Till.java", text);

    assertThat(bench.messages(bench.fixAllowingSyntaxErrors()))
        .singleElement()
        .asString()
        .contains("syntax error");
    assertThat(bench.read("demo/Till.java")).isEqualTo(text);
  }

  @Test
  void aChoiceBetweenTwoHabitsWaits() throws IOException {
    bench.write("demo/A.java", "package demo; import java.util.Date; class A { Date day; }");
    bench.write("demo/B.java", "package demo; import java.sql.Date; class B { Date day; }");
    String text = HEADER + "class Till {\n  Date day;\n  int i\n}\n";
    bench.write("demo/Till.java", text);

    bench.fixAllowingSyntaxErrors();

    assertThat(bench.read("demo/Till.java")).isEqualTo(text);
  }

  @Test
  void aClassWithoutItsHeadImportsNeitherItsNamesakeNorWhatItMayInherit() throws IOException {
    bench.write(
        "demo/Timer.java",
        HEADER + "public cla\n  Timer next;\n  UUID id;\n  int i = abs(1);\n}\n");

    bench.fixAllowingSyntaxErrors();

    assertThat(importsOf(bench.read("demo/Timer.java"))).containsExactly("Reader", "UUID");
  }

  @Test
  void nothingIsRemovedSortedOrFormatted() throws IOException {
    bench.options.putAll(
        Map.of(
            "format",
            "google",
            "wildcards",
            "expand",
            "shortenQualified",
            "true",
            "repair",
            "true"));
    String text =
        "package demo;\n\nimport java.util.*;\nimport old.Reader;\nimport java.io.File;\n\n/**   Odd\n  * comment. */\nclass Till   { java.time.Clock clock; List<Reader> all; Duration idle }\n";
    bench.write("demo/Till.java", text);

    bench.fixAllowingSyntaxErrors();

    assertThat(bench.read("demo/Till.java")).contains("import java.time.Duration;\n");
    assertThat(bench.read("demo/Till.java").replace("import java.time.Duration;\n", ""))
        .isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "package demo\n",
        "package demo;\nimport java.io.\n",
        "package demo;\nimport java.io.File\nimport java.io.Reader;\n"
      })
  void aDamagedHeaderGetsNothing(String header) throws IOException {
    String text = header + "\nclass Till {\n  List<String> items;\n}\n";
    bench.write("demo/Till.java", text);

    assertThat(bench.fixAllowingSyntaxErrors().files().get(0).findings())
        .extracting(Finding::rule)
        .containsExactly(Rule.ALLOWED_SYNTAX_ERROR);
    assertThat(bench.read("demo/Till.java")).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "List<String> items",
        "void f(Object o) { boolean b = o instanceof Till\n g(o); }",
        "void f(E e) { switch (e) { case RED\n when(e); } }"
      })
  void withoutTheFlagASlipFailsWithNoAdviceAboutTheJdk(String members) throws IOException {
    bench.level = new JavaLevel(25, true);
    bench.write("Till.java", "class Till { " + members + " }");

    Results result = bench.fix();

    assertThat(result.files())
        .singleElement()
        .matches(file -> file.hasFailed() && file.change() == null);
    assertThat(bench.messages(result)).singleElement().asString().endsWith("Correct it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "21 | class A { boolean f(Object o) { return o instanceof Point(int x, int y); } }",
        "21 | class A { void f(Object o) { switch (o) { case String s when s.isEmpty() -> {} default -> {} } } }",
        "25 | import module java.base; class A {}",
        "25 | void main() { IO.println(1); }"
      })
  void newerSyntaxIsNamed(int version, String text) throws IOException {
    assumeTrue(Runtime.version().feature() < 21, "needs a JDK that has not even a preview of it");
    bench.write("A.java", text);

    assertThat(bench.messages(bench.fix()))
        .singleElement()
        .asString()
        .contains("syntax of Java " + version)
        .endsWith("use JDK " + version + " or later");
  }

  @Test
  void anyErrorMayBeTheSyntaxOfAVersionThatIsNotKnownYet() throws IOException {
    int future = Math.max(Runtime.version().feature(), NewerSyntax.NEWEST_KNOWN) + 1;
    bench.level = new JavaLevel(future, true);
    bench.write("Sample.java", "class Sample { future syntax here }");

    assertThat(bench.messages(bench.fix()))
        .singleElement()
        .asString()
        .contains("the syntax of Java " + future);
  }

  private static List<String> importsOf(String text) {
    return Header.read(text).imported().stream().map(Import::simpleName).toList();
  }

  @Test
  void unnamedVariablesAreReadOnEveryJdk() throws IOException {
    bench.write(
        "A.java",
        "class A { void f(Map<String, Date> all, java.sql.PreparedStatement it) throws Exception {"
            + " all.forEach((_, _) -> {}); it.setDate(1, all.get(\"_\")); } }");

    bench.fix();

    assertThat(bench.read("A.java"))
        .startsWith("import java.sql.Date;\nimport java.util.Map;\n")
        .contains("(_, _)");
  }
}
