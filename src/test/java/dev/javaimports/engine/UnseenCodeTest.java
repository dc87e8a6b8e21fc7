package dev.javaimports.engine;

import static org.assertj.core.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.javaimports.engine.result.Finding;
import dev.javaimports.engine.result.Rule;
import dev.javaimports.project.Gap;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a fix does, and leaves, where part of the view is missing. */
class UnseenCodeTest {
  private static final Gap GENERATOR =
      new Gap(
          Gap.Extent.SOURCES,
          "a generator",
          "Run it.",
          new Gap.Clues("package shop", List.of(), true));
  private static final String TILL = "package shop;\n\nclass Till { Currency currency; }\n";

  private Workbench bench;

  @BeforeEach
  void createBench(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @Test
  void aGeneratorsPackageKeepsWhatIsNotEvidentAndSaysWhere() throws IOException {
    bench.gaps.add(GENERATOR);
    bench.write(
        "bank/Vault.java",
        "package bank;\nimport java.util.Currency;\nclass Vault { Currency a; }");
    bench.write(
        "shop/Shelf.java", "package shop;\nimport java.time.Clock;\nclass Shelf { Clock a; }");
    bench.write("shop/Till.java", TILL);
    bench.write("shop/Cart.java", "package shop;\n\nclass Cart { Clock a; List<Order> b; }\n");

    assertThat(bench.messages(bench.fix()))
        .containsExactly(
            "shop/Cart.java:3:14: missing import java.time.Clock",
            "shop/Cart.java:3:23: missing import java.util.List",
            "shop/Cart.java:3:28: Left alone: Order. It may come from a generator. Run it.",
            "shop/Till.java:3:14: Left alone: Currency. It may come from a generator. Run it.");
    assertThat(bench.read("shop/Till.java")).isEqualTo(TILL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          io.vavr.collection | List<Seq<String>> a;       | false
          fj.data            | List<String> a;            | false
          org.joda.time      | LocalDate a; Interval b;   | false
          jakarta.persistence | @Id List<String> a;       | true
          jakarta.persistence | @Id LocalDate a;          | true
          """)
  void aNewEverydayNameBesideAnUnseenWildcard(String library, String fields, boolean isImported)
      throws IOException {
    bench.missing.add("com.example:library:1");
    bench.write("Till.java", "import " + library + ".*;\nclass Till { " + fields + " }");

    bench.fix();

    assertThat(bench.read("Till.java")).contains(library + ".*");
    assertThat(bench.read("Till.java").contains("import java.")).isEqualTo(isImported);
  }

  @Test
  void aNewClassOfJavaLangIsNotHiddenByTheProjects() throws IOException {
    assumeTrue(Runtime.version().feature() < 25, "needs a JDK without java.lang.IO");
    bench.level = new JavaLevel(99, false);
    bench.write(
        "util/IO.java", "package util; public class IO { public static void println(int a) {} }");
    bench.write("util/Item.java", "package util; public class Item {}");
    bench.write("shop/Till.java", "package shop;\nclass Till { Item a; { IO.println(1); } }");

    bench.fix();

    assertThat(bench.read("shop/Till.java"))
        .contains("import util.Item;")
        .doesNotContain("util.IO");
  }

  @Test
  void aNameThatIsLeftCountsAsUnresolvedOnlyInAFileThatIsBroken() throws IOException {
    bench.gaps.add(GENERATOR);
    bench.write("shop/Till.java", TILL);
    assertThat(bench.check().files().get(0).findings())
        .extracting(Finding::rule)
        .containsExactly(Rule.WITHHELD_IMPORT);

    bench.write("shop/Till.java", TILL.replace("Currency", "List<Currency>"));
    assertThat(bench.check().files().get(0).findings())
        .extracting(Finding::rule)
        .containsExactly(Rule.MISSING_IMPORT, Rule.UNRESOLVED_NAME);
  }

  @Test
  void neitherExpandsNorShortensWhatAnUnseenClassWouldShadow() throws IOException {
    bench.gaps.add(GENERATOR);
    bench.options.putAll(Map.of("wildcards", "expand", "shortenQualified", "true"));
    bench.write(
        "shop/Till.java",
        "package shop;\nimport java.util.*;\nclass Till { Currency a; java.lang.Process b; java.util.Date c; }");
    assertThat(bench.messages(bench.fix())).isEmpty();
  }

  @Test
  void aLevelAboveTheJdkKeepsWildcardsThatMaySupplyAName() throws IOException {
    bench.level = new JavaLevel(99, true);
    String text =
        "package shop;\nimport static java.lang.Math.*;\nimport java.util.*;\nclass Till { Novelty a; int b = invent(); }";
    bench.write("shop/Till.java", text);
    bench.write(
        "shop/Note.java",
        "package shop;\nimport java.util.*;\n/** See {@link Novelty}. */\nclass Note {}");
    bench.write("shop/Cart.java", "package shop;\nimport java.io.*;\nclass Cart { int a; }");
    bench.write(
        "shop/Shelf.java",
        "package shop;\nclass Shelf { List<String> a; Object b = a.invented(); }");

    assertThat(bench.messages(bench.fix()))
        .satisfiesExactly(
            finding -> assertThat(finding).endsWith("unused import java.io.*"),
            finding -> assertThat(finding).endsWith("missing import java.util.List"));
    assertThat(bench.read("shop/Till.java")).isEqualTo(text);
  }

  @Test
  void aSubclassOfANewerJdksClassStillGetsStaticImports() throws IOException {
    bench.level = new JavaLevel(99, true);
    bench.write(
        "shop/Sale.java",
        "package shop;\nclass Sale extends Thread { Sale() { requireNonNull(this); invented(); } }");

    assertThat(bench.messages(bench.fix()))
        .containsExactly(
            "shop/Sale.java:2:38: missing import static java.util.Objects.requireNonNull");
  }

  @Test
  void indexesANewerJdkThatCompilesTheCode() throws IOException {
    Optional<Path> newer = Workbench.newerJdk(21);
    assumeTrue(newer.isPresent(), "needs a newer JDK beside the running one");
    for (int release : List.of(21, JavaLevel.featureOf(newer.get()).getAsInt())) {
      bench.level = new JavaLevel(release, true).compiledBy(newer.get());
      bench.write(
          "shop/Till.java",
          "package shop;\nimport static java.lang.Math.*;\nimport java.io.*;\nclass Till { SequencedSet<String> a; int b = clamp(1, 2, 3); }");
      assertThat(bench.messages(bench.fix())).noneMatch(it -> it.contains("Left alone"));
      assertThat(bench.read("shop/Till.java"))
          .contains("Math.*", "import java.util.SequencedSet;")
          .doesNotContain("java.io");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "../other/shop/Currency.java, enum Currency {}",
    "../loose/Money.java, class Money {} record Currency() {}",
    "../other/Currency.kt, class Currency"
  })
  void neverHidesAClassOfThePackageOutsideTheRoots(String name, String code) throws IOException {
    bench.write("shop/Till.java", TILL);
    for (String filler : List.of("A", "B", "C")) {
      bench.write("shop/" + filler + ".java", "package shop; class " + filler + " {}");
    }
    Path stray = bench.write(name, "package shop;\n" + code).normalize();

    assertThat(bench.messages(bench.fix()))
        .singleElement()
        .asString()
        .contains("Left alone: Currency", stray.getParent().toString());

    Files.writeString(stray, "package other;\n" + code);
    assertThat(bench.messages(bench.fix()))
        .singleElement()
        .asString()
        .endsWith("missing import java.util.Currency");
  }
}
