package dev.javaimports.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.source.facts.FileFacts;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.NameUse;
import dev.javaimports.source.facts.Names;
import dev.javaimports.source.facts.SourceText;
import dev.javaimports.source.parser.FactsReader;
import dev.javaimports.testing.Mutations;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each cheaper way to read a file agrees with the next, or gives way to it. */
class SketchTest {
  private static final String START =
      "/* a */ // b\npackage a.b;\n\nimport static c.D.e;\nimport f.*; // g\n/** h */\nimport i.J;\n\npublic class K {}\n";

  @Test
  void theLexerFindsWhatTheParserFinds() throws IOException {
    List<String> texts = new ArrayList<>();
    for (String folder : List.of("src/main/java", "src/test/resources/cases")) {
      Workbench.filesIn(Path.of(folder))
          .forEach(
              (name, bytes) -> {
                if (name.endsWith(".java")) {
                  texts.add(new String(bytes, UTF_8));
                }
              });
    }
    texts.removeIf(text -> SketchReader.read(text) == null);
    assertThat(texts).hasSizeGreaterThan(300);
    List<FileFacts> parsed = FactsReader.read(texts.stream().map(SourceText::of).toList());
    for (int i = 0; i < texts.size(); i++) {
      if (parsed.get(i).problem() == null) {
        assertAgrees(texts.get(i), parsed.get(i));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { Class<?> c = A.class; class B {} }",
        "@Tag({A.class, B.class}) class A { @interface B { int[] MOST = {1}; class C {} } }",
        "class A { int record; void record(int x) {} record B<T>(T t) { static int ONE, TWO[] = {}; } }",
        "enum A { ONE { class Hidden {} }, TWO(1), @Deprecated THREE; A(int... n) {} interface B {} }",
        "class A { static Object ONE = new Object() { class Hidden {} }, TWO = \"{\"; static class B {} }",
        "class A { void run() { class Hidden {} } static <T> T[] make() { return null; } } class B$C {}",
        "cl\\u0061ss Größe { static char ÖL = '}'; String s = \"\"\"\n class Hidden {\"\"\"; }"
      })
  void alsoInCodeThatOnlyLooksLikeADeclaration(String code) {
    String text = "package p;\n" + code;
    FileFacts facts = FactsReader.read(List.of(SourceText.of(text))).get(0);
    assertThat(facts.problem()).isNull();
    assertAgrees(text, facts);
  }

  private static void assertAgrees(String text, FileFacts facts) {
    Sketch lexed = SketchReader.read(text);
    assertThat(lexed.types()).as(text).isEqualTo(SketchReader.of(facts).types());
    assertThat(lexed.header()).as(text).isEqualTo(facts.header());
    Stream<String> statics =
        facts.types().stream()
            .filter(type -> !type.path().isEmpty())
            .flatMap(type -> type.members().stream())
            .filter(member -> member.is(Flags.STATIC) && member.kind() != Member.Kind.TYPE)
            .map(Member::name);
    assertThat(statics).as(text).allMatch(name -> has(lexed, Sketch.Words.STATICS, name));
    assertThat(facts.uses().names().stream().map(NameUse::name).filter(Names::isCapitalized))
        .as(text)
        .allMatch(name -> has(lexed, Sketch.Words.MENTIONED, name));
  }

  private static Sketch startOf(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return StartReader.read(Arrays.copyOf(bytes, bytes.length + 1), bytes.length);
  }

  private static boolean has(Sketch sketch, Sketch.Words words, String word) {
    return Arrays.binarySearch(sketch.keys(words), Sketch.keyOf(word)) >= 0;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "package p; class A {",
        "package p; class A {} }",
        "class A {}",
        "package p; int i;"
      })
  void theLexerGivesWayWhereOnlyTheParserCanTell(String text) {
    assertThat(SketchReader.read(text)).isNull();
  }

  @Test
  void aPackageInfoNeedsNoParser() {
    assertThat(SketchReader.read("@Tag({A.class}) package p;\nimport q.Tag;\n").types()).isEmpty();
    String marked = "@Tag @q.Mark\npackage p;\nimport q.Tag;\n";
    assertThat(startOf(marked).startsLike(SketchReader.read(marked))).isTrue();
  }

  @Test
  void theStartIsReadOnlyFromBytesThatReachPastTheImports() {
    byte[] bytes = START.getBytes(UTF_8);
    for (int length = 0; length <= bytes.length; length++) {
      Sketch start = StartReader.read(Arrays.copyOf(bytes, length), length);
      assertThat(start != null && start.startsLike(SketchReader.read(START)))
          .as("%d bytes", length)
          .isEqualTo(length > START.indexOf(" class"));
      assertThat(start == null).isEqualTo(length <= START.indexOf(" class"));
    }
  }

  @Test
  void theStartOfAnyFileThatParsesIsReadRightOrNotAtAll() {
    List<String> snippets =
        List.of(
            " ",
            "\r",
            "\t",
            ";",
            "/**/",
            "/*/ */",
            "//",
            "\\u000a",
            "\\u002a/",
            "é",
            "\u200b",
            "import l.M;",
            "import\nn.O;",
            "\\u0069mport p.Q;",
            "@Tag ",
            "static ",
            "$",
            ".*");
    Random random = new Random(1);
    List<SourceText> sources = new ArrayList<>();
    for (int round = 0; round < Mutations.ROUNDS * 10; round++) {
      sources.add(SourceText.of(Mutations.of(START, START.length(), snippets, random)));
    }
    sources.removeIf(source -> startOf(source.text()) == null);
    List<FileFacts> parsed = FactsReader.read(sources);
    assertThat(parsed).filteredOn(facts -> facts.problem() == null).hasSizeGreaterThan(50);
    for (int i = 0; i < sources.size(); i++) {
      String text = sources.get(i).text();
      if (parsed.get(i).problem() == null) {
        assertThat(startOf(text).startsLike(SketchReader.of(parsed.get(i)))).as(text).isTrue();
      }
    }
  }
}
