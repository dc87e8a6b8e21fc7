package dev.javaimports.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.engine.result.Mode;
import dev.javaimports.git.Checkout;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the committed version of a file says about its names, while a jar is missing. */
class WitnessTest {
  private static final String TILL = "shop/Till.java";
  private static final String CHECKS =
      "package shop.rules; public class Checks { public static void verify() {} }";

  private Workbench bench;
  private Checkout clone;

  @BeforeEach
  void createClone(@TempDir Path folder) {
    clone = Checkout.sandbox(folder).init("clone");
    bench = new Workbench(clone.path(""));
    bench.missing.add("com.example:base:1");
    bench.options.put("format", "none");
  }

  private List<String> check() {
    return bench
        .messages(Workbench.runInClone(bench.compilation(), bench.options, Mode.CHECK))
        .stream()
        .map(message -> message.replaceFirst("^\\S+ ", "").replaceFirst("\\. It may.*", ""))
        .toList();
  }

  private void writeTill(String code) throws IOException {
    bench.write(TILL, "package shop;\n" + code.replace("BASE", "import com.example.Base;") + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class Till { Item a; }                                    |
          class Till { Currency a; }                                | Left alone: Currency
          class Till { Unheard a; }                                 |
          BASE class Till extends Base { Consumer<Item> a; Supplier<Item> b; } |
          import io.vavr.collection.*; class Till { List<Map<Item, Item>> a; } |
          class Till { List<String> a; Map<String, String> b; }     | missing import java.util.List, missing import java.util.Map
          """)
  void aCommitIsAWitnessUnlessItPlainlyDoesNotCompile(String code, String findings)
      throws IOException {
    bench.write("shop/stock/Item.java", "package shop.stock; public class Item {}");
    writeTill(code);
    clone.commit();

    assertThat(String.join(", ", check())).isEqualTo(findings == null ? "" : findings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class Till { Item a; }                        | class Till { Item a; URI b; }          | java.net.URI
          import shop.stock.Item; class Till { Item a; } | class Till { Item a; }                | shop.stock.Item
          import shop.stock.*; class Till { Item a; }   | class Till { Item a; }                 | shop.stock.Item
          import gone.*; class Till { Item a; }         | class Till { Item a; }                 | shop.stock.Item
          class Till { Item a; class Item {} }          | class Till { Item a; }                 | shop.stock.Item
          class Till { /* Item */ }                     | class Till { Item a; }                 | shop.stock.Item
          class Till { Item a; broken }                 | class Till { Item a; }                 | shop.stock.Item
          BASE class Till extends Base { { verify(); } } | class Till { { verify(); } }          | static shop.rules.Checks.verify
          """)
  void aNameIsNewUnlessTheCommitUsedItInTheSameWay(String committed, String edited, String imported)
      throws IOException {
    bench.write("shop/stock/Item.java", "package shop.stock; public class Item {}");
    bench.write("shop/rules/Checks.java", CHECKS);
    writeTill(committed);
    clone.commit();
    writeTill(edited);

    assertThat(check()).containsExactly("missing import " + imported);
  }

  @Test
  void whereEverythingIsInViewTheCommitHasNoSay() throws IOException {
    bench.missing.clear();
    writeTill("class Till { Currency a; }");
    clone.commit();

    assertThat(check()).containsExactly("missing import java.util.Currency");
  }

  @Test
  void aClassThatHasMovedIsImportedByItsFormerNeighbours() throws IOException {
    writeTill("BASE class Till extends Base { Item a; }");
    Path old = bench.write("shop/Item.java", "package shop; public class Item {}");
    clone.commit();
    Files.delete(old);
    bench.write("shop/stock/Item.java", "package shop.stock; public class Item {}");

    assertThat(check()).containsExactly("missing import shop.stock.Item");
  }

  @Test
  void aMemberThatHasLeftTheSupertypeIsImported() throws IOException {
    writeTill("class Till extends Machine { { verify(); } }");
    bench.write("shop/Machine.java", "package shop; class Machine { static void verify() {} }");
    clone.commit();
    bench.write("shop/Machine.java", "package shop; class Machine {}");
    bench.write("shop/rules/Checks.java", CHECKS);

    assertThat(check()).containsExactly("missing import static shop.rules.Checks.verify");
  }

  @Test
  void aCommittedSupertypeIsNotTakenForItsNamesake() throws IOException {
    bench.write(
        "shop/stock/Item.java", "package shop.stock; public class Item { public class Entry {} }");
    writeTill("import java.util.Map.Entry; class Till extends Item { Entry<String, String> a; }");
    clone.commit();

    assertThat(check()).isEmpty();
  }

  @Test
  void theRecordOfACleanModuleDoesNotOutliveItsCommit() throws IOException {
    bench.write("shop/rules/Checks.java", CHECKS);
    for (String name : List.of("A", "B", "C")) {
      bench.write("shop/" + name + ".java", "package shop; class " + name + " {}");
    }
    clone.commit();
    writeTill("class Till { { verify(); } }");
    clone.commit();
    assertThat(check()).isEmpty();

    clone.git("reset", "--quiet", "HEAD^");

    assertThat(check()).containsExactly("missing import static shop.rules.Checks.verify");
  }

  @Test
  void aClassOutsideTheSparseCheckoutIsNotHidden() throws IOException {
    bench.missing.clear();
    clone.write("elsewhere/shop/Currency.java", "package shop; public enum Currency {}");
    writeTill("class Till {}");
    clone.commit();
    clone.git("sparse-checkout", "set", "src");
    writeTill("class Till { Currency a; }");

    assertThat(check()).containsExactly("Left alone: Currency");
  }

  @Test
  void anEmptySubmoduleMayHoldWhatCommittedCodeUses() throws IOException {
    bench.missing.clear();
    clone.write(".gitmodules", "[submodule \"money\"]\n\tpath = money\n\turl = ../money\n");
    Files.createDirectories(clone.path("money"));
    writeTill("class Till { Currency a; }");
    clone.commit();
    assertThat(check()).containsExactly("Left alone: Currency");

    clone.write("money/README", "");

    assertThat(check()).containsExactly("missing import java.util.Currency");
  }

  @Test
  void aClassThatStillLiesInTheFolderHasNotMoved() throws IOException {
    writeTill("class Till { Item a; }");
    bench.write("shop/Item.java", "package shop.stock; public class Item {}");
    clone.commit();

    assertThat(check()).isEmpty();
  }

  @Test
  void aMovedNamesakeOfJavaLangIsImportedToo() throws IOException {
    writeTill("class Till { int a = Process.count(); }");
    String process = " public class Process { public static int count() { return 0; } }";
    Path old = bench.write("shop/Process.java", "package shop;" + process);
    clone.commit();
    Files.delete(old);
    bench.write("shop/work/Process.java", "package shop.work;" + process);

    assertThat(check()).containsExactly("missing import shop.work.Process");
  }
}
