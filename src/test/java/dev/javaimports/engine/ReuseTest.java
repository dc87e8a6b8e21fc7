package dev.javaimports.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.files.FileStore;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** One JVM and one cache serve run after run, as in a daemon or another plugin. */
class ReuseTest {
  private Workbench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Workbench(folder);
    bench.options.put("cacheDirectory", folder.resolve("cache").toString());
  }

  private String check() {
    return String.join("\n", bench.messages(bench.check()));
  }

  private Path writeLibrary(String folder, String name) throws IOException {
    Path sources = Files.createDirectories(bench.directory.resolve(folder));
    Files.writeString(sources.resolve(name + ".java"), "package lib; public class " + name + " {}");
    return sources;
  }

  @Test
  void seesAClassThatIsAddedToOrDeletedFromAnotherModule() throws IOException {
    Path sibling = writeLibrary("sibling", "Purse");
    bench.dependencies.add(
        new Dependency.Sources(SourceRoot.of(sibling, bench.encoding), Dependency.Reach.DIRECT));
    bench.write("Cart.java", "class Cart { Voucher voucher; }\n");
    assertThat(check()).contains("no import found for Voucher");

    writeLibrary("sibling", "Voucher");
    assertThat(check()).contains("missing import lib.Voucher");

    Files.delete(sibling.resolve("Voucher.java"));
    assertThat(check()).contains("no import found for Voucher");
  }

  @Test
  void seesAJarThatIsReplaced() throws IOException {
    Path jar = bench.addJar("lib.jar", writeLibrary("old", "Purse"));
    bench.write("Cart.java", "class Cart { Voucher voucher; }\n");
    assertThat(check()).contains("no import found for Voucher");

    Workbench.zip(jar, bench.compile(writeLibrary("new", "Voucher"), List.of()));
    assertThat(check()).contains("missing import lib.Voucher");
  }

  @Test
  void seesAFileThatAppearsOutsideTheRoots() throws IOException {
    bench.write("shop/Cart.java", "package shop; class Cart { Currency coin; }\n");
    assertThat(check()).contains("missing import java.util.Currency");

    Path stray = Files.createDirectories(bench.directory.resolve("extra/shop"));
    Files.writeString(stray.resolve("Currency.java"), "package shop; class Currency {}");
    assertThat(check()).contains("Left alone: Currency");
  }

  @Test
  void seesItsOwnFix() throws IOException {
    bench.write("Cart.java", "class Cart { UUID id; }\n");
    assertThat(bench.fix().files().get(0).change()).isNotNull();

    assertThat(check()).isEmpty();

    bench.write("Cart.java", "class Cart { Locale locale; }\n");
    bench.fix();
    assertThat(bench.read("Cart.java")).startsWith("import java.util.Locale;");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void leavesNoJarOpenAfterARun() throws IOException {
    Path jar = bench.addJar("lib.jar", writeLibrary("lib", "Purse"));
    bench.write("Cart.java", "class Cart extends Purse {}\n");
    assertThat(check()).contains("missing import lib.Purse");

    try (Stream<Path> open = Files.list(Path.of("/proc/self/fd"))) {
      assertThat(open.map(FileStore::withoutLinks))
          .contains(Path.of(System.getProperty("java.home"), "lib/modules").toRealPath())
          .doesNotContain(jar.toRealPath());
    }
  }
}
