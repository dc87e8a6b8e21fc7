package dev.javaimports.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.engine.result.FileResult;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.Dependency.Reach;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;

/** Module imports and compact source files mean what they mean to javac. */
class Java25Test {
  private Workbench bench;

  @BeforeEach
  void createBench(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void aTestHasWhatIsExportedToItsModuleAlone() throws IOException {
    addSources("bank", Reach.DIRECT, "module-info", "module bank { exports vault to shop; }");
    addSources("bank", Reach.DIRECT, "vault/Key", "package vault; public class Key {}");
    addSources("main", Reach.MODULE, "module-info", "module shop { requires bank; }");
    bench.write(
        "shop/CartTest.java",
        "package shop;\n\nimport module bank;\n\nclass CartTest { Key a; }\n");

    assertThat(bench.check().files())
        .singleElement()
        .extracting(FileResult::findings)
        .isEqualTo(List.of());
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void anAutomaticModulePassesOnTheOthers() throws IOException {
    addAutomaticModule("tax", "Rate", "Form");
    addAutomaticModule("bank", "Money", "Form");
    bench.write("module-info.java", "module shop { requires tax; }");
    bench.write(
        "shop/Cart.java", "package shop;\n\nimport module tax;\n\nclass Cart { Money a; }\n");
    bench.write(
        "shop/Till.java", "package shop;\n\nimport module tax;\n\nclass Till { Form a; }\n");

    assertThat(bench.check().files()).hasSize(3).allMatch(file -> file.findings().isEmpty());
  }

  @Test
  void aTypeInACompactFileIsNoTopLevelOneOnAnyJdk() throws IOException {
    String script = "record Duration(int days) {}\n\nvoid main() {}\n";
    bench.write("Script.java", script);
    Files.writeString(bench.directory.resolve("Stray.java"), script);
    bench.write("Timer.java", "class Timer { Duration pause = Duration.ofSeconds(1); }\n");

    bench.fix();

    assertThat(bench.read("Timer.java")).startsWith("import java.time.Duration;");
    assertThat(bench.read("Script.java")).isEqualTo(script);
  }

  private void addSources(String root, Reach reach, String name, String text) throws IOException {
    Path folder = bench.directory.resolve(root);
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name + ".java"), text);
    Dependency sources = new Dependency.Sources(SourceRoot.of(folder, UTF_8), reach);
    bench.dependencies.remove(sources);
    bench.dependencies.add(sources);
  }

  private void addAutomaticModule(String name, String... classes) throws IOException {
    Path folder = Files.createDirectories(bench.directory.resolve(name + "-sources").resolve(name));
    for (String type : classes) {
      Files.writeString(
          folder.resolve(type + ".java"), "package " + name + "; public class " + type + " {}");
    }
    bench.addJar(name + ".jar", folder.getParent());
  }
}
