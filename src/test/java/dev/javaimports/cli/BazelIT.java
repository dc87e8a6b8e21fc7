package dev.javaimports.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.javaimports.bazel.BazelTarget;
import dev.javaimports.bazel.BazelWorkspace;
import dev.javaimports.cache.Cache;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Gap;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Against real Bazel, offline. The tests share one workspace, each with a package of its own. */
@Execution(ExecutionMode.SAME_THREAD)
@Tag("slow")
class BazelIT {
  /** Where Debian's packages keep the repositories that its Bazel would otherwise download. */
  private static final Map<String, String> DEBIAN_REPOSITORIES =
      Map.of(
          "platforms", "tools/platforms",
          "bazel_skylib", "tools/skylib",
          "rules_cc", "rules/cc",
          "rules_java", "rules/java",
          "rules_proto", "rules/proto");

  private static final String PUBLIC = "package(default_visibility = ['//visibility:public'])\n";

  private static Desk desk;
  private static boolean hasBazel;

  @BeforeAll
  static void createWorkspace(@TempDir Path temporary) {
    desk = Desk.in(temporary);
    hasBazel =
        desk.sh("command -v bazel").status() == 0 && new File("/usr/share/bazel/rules").exists();
    if (!hasBazel) {
      System.err.println("Skipping the Bazel tests: Debian's bazel-bootstrap is not installed.");
      return;
    }
    StringBuilder settings = new StringBuilder();
    settings.append("startup --output_user_root=").append(temporary.resolve("output"));
    settings.append(" --max_idle_secs=120 --host_jvm_args=-XX:TieredStopAtLevel=1\n");
    settings.append("common --experimental_repository_disable_download\n");
    DEBIAN_REPOSITORIES.forEach(
        (name, folder) ->
            settings.append(
                "common --override_repository=" + name + "=/usr/share/bazel/" + folder + "\n"));
    desk.write(".bazelrc", settings.toString());
    desk.write("WORKSPACE", "local_repository(name = 'maven', path = '../maven')");
    desk.write("../maven/WORKSPACE", "");
    desk.library("../maven/download/tax.jar", "tax.Rate");
    desk.write(
        "../maven/BUILD",
        PUBLIC
            + """
            genrule(name = 'copy', srcs = ['download/tax.jar'], outs = ['tax.jar'], cmd = 'cp $< $@')
            java_import(name = 'tax', jars = ['tax.jar'])
            """);
    desk.library("lib/print.jar", "print.Receipt");
    desk.write("lib/Money.java", "package bank; public class Money {}");
    desk.write("lib/Coin.java", "package mint; public class Coin {}");
    desk.write("lib/Secret.java", "package vault; public class Secret {}");
    desk.write(
        "lib/BUILD",
        PUBLIC
            + """
            java_import(name = 'print', jars = ['print.jar'])
            java_library(name = 'mint', srcs = ['Coin.java'])
            java_library(name = 'vault', srcs = ['Secret.java'])
            java_library(name = 'bank', srcs = ['Money.java'], exports = [':print'], deps = [':mint'])
            alias(name = 'lib', actual = ':bank')
            """);
  }

  @BeforeEach
  void requireBazel() {
    assumeTrue(hasBazel, "Debian's bazel-bootstrap is not installed");
  }

  @AfterAll
  static void stopServer() {
    if (hasBazel) {
      desk.sh("bazel shutdown && chmod -R u+w ../output").expect(0);
    }
  }

  private static void writeTarget(String folder, String attributes, String fields) {
    desk.write(
        folder + "/BUILD",
        "java_library(name = 'shop', srcs = glob(['src/**/*.java']), " + attributes + ")");
    desk.write(folder + "/src/Cart.java", "package shop;\n\nclass Cart { " + fields + " }\n");
  }

  private static Desk.Result fix(String folder) {
    return desk.sh("javaimports --fix-only --build-tool " + folder + "/src/Cart.java").expect(0);
  }

  @Test
  void aFileSeesItsTargetAndItsDependenciesOnly() {
    writeTarget(
        "app",
        "deps = ['//lib', '@maven//:tax'], runtime_deps = ['//lib:vault']",
        "Money a; Receipt b; Coin c; Rate d; Size e; Secret f;");
    desk.write("app/src/Größe und Maß.java", "package stock; public class Size {}");

    Desk.Result result = fix("app");

    assertThat(result.out())
        .contains("bank.Money;", "print.Receipt;", "mint.Coin;", "tax.Rate;", "stock.Size;")
        .doesNotContain("vault");
    assertThat(result.err().lines()).singleElement().asString().contains("Secret");
  }

  @Test
  void theAnswerIsCurrentUntilAGlobABuildFileOrAMacroChanges() {
    writeTarget("cached", "deps = DEPS", "Item a; Money b; Secret c;");
    desk.write("cached/deps.bzl", "DEPS = []");
    desk.write("cached/BUILD", "load(':deps.bzl', 'DEPS')\n" + desk.read("cached/BUILD"));
    desk.files().script("../failing/bazel", "#!/bin/sh\nexit 1\n");
    String first = fix("cached").out();
    assertThat(first).doesNotContain("import");

    desk.write("cached/src/.Cart.java.swp", "");
    assertThat(desk.sh("PATH=$PWD/../failing:$PATH javaimports -v cached/src/Cart.java").err())
        .contains("Bazel target //cached:shop");

    String save = "javaimports --fix-only cached/src/Cart.java";
    assertThat(desk.sh(save).err()).doesNotContain("outdated");
    assertThat(desk.sh("PATH=$PWD/../failing:$PATH " + save + " --build-tool").err())
        .contains("bazel query failed");

    desk.write("cached/src/new/Item.java", "package stock; public class Item {}");
    assertThat(desk.sh(save).err()).contains("may be outdated");
    assertThat(fix("cached").out()).contains("stock.Item;");
    desk.write("cached/deps.bzl", "DEPS = ['//lib']");
    assertThat(desk.sh(save).err()).contains("may be outdated");
    assertThat(fix("cached").out()).contains("bank.Money;");
    desk.write("cached/BUILD", desk.read("cached/BUILD").replace("= DEPS", "= ['//lib:vault']"));
    assertThat(desk.sh(save).err()).contains("may be outdated");
    assertThat(fix("cached").out()).contains("vault.Secret;").doesNotContain("bank.Money;");
  }

  @Test
  void withoutTheBuildToolItsLastAnswerServesAtAnyAge() {
    writeTarget("editor", "deps = ['//lib']", "Money a; Currency b;");
    desk.write("editor/src/Gone.java", "package shop; class Gone {}");
    desk.files().script("../watched/bazel", "#!/bin/sh\ntouch \"$0.started\"\n");
    String flags = "PATH=$PWD/../watched:$PATH javaimports --fix-only ";
    String save = flags + "editor/src/Cart.java";

    Desk.Result first = desk.sh(save).expect(0);
    assertThat(first.out()).doesNotContain("bank.Money");
    desk.sh(first.commandToRunOnce()).expect(1);
    assertThat(desk.sh(save).quietOutput()).contains("bank.Money;", "java.util.Currency;");

    desk.sh("rm editor/src/Gone.java").expect(0);
    desk.write("editor/src/Currency.java", "package shop; class Currency { Money a; }");
    Desk.Result outdated = desk.sh(save).expect(0);
    assertThat(outdated.out()).contains("bank.Money;").doesNotContain("java.util.Currency");
    assertThat(outdated.err()).containsOnlyOnce("may be outdated");
    assertThat(desk.sh(flags + "--check editor").expect(1).err())
        .contains("Currency.java:1:")
        .doesNotContain("Gone");

    desk.sh(outdated.commandToRunOnce()).expect(1);
    desk.sh(save).quietOutput();
    desk.sh("test ! -e ../watched/bazel.started").expect(0);
  }

  @Test
  void withoutTheBuildToolAnIncompleteAnswerServesToo() {
    writeTarget("partial", "deps = ['//lib', '@absent//:jar']", "Money a;");
    fix("partial");

    Desk.Result save = desk.sh("javaimports partial/src/Cart.java").expect(0);

    assertThat(save.out()).contains("import bank.Money;");
    assertThat(save.err()).contains("@absent//:jar", "may be outdated");
  }

  @Test
  void aFolderStandsForTheFilesOfTargetsAlsoThroughFileGroups() {
    desk.write(
        "tree/BUILD", "java_library(name = 'all', srcs = ['//tree/part'], deps = ['//lib'])");
    desk.write("tree/part/BUILD", PUBLIC + "filegroup(name = 'part', srcs = ['Cart.java'])");
    desk.write("tree/part/Cart.java", "package shop;\n\nclass Cart { Money total; }\n");
    desk.write("tree/testdata/Fixture.java", "broken {");

    desk.sh("javaimports --fix-only --build-tool -w tree").quietOutput();

    assertThat(desk.read("tree/part/Cart.java")).contains("import bank.Money;");
  }

  @Test
  void anUnsavedFileGetsItsNeighboursTargetAndLevel() {
    writeTarget("unsaved", "deps = ['//lib'], javacopts = ['--release 11']", "");

    assertThat(
            desk.sh(
                    "echo 'package shop; class New { Money a; HexFormat b; }' | javaimports"
                        + " --fix-only --build-tool --assume-filename unsaved/src/New.java -")
                .expect(0)
                .out())
        .contains("import bank.Money;")
        .doesNotContain("java.util.HexFormat");
  }

  @Test
  void generatedSourcesCountOnceTheyAreBuilt() {
    desk.write("made/Cart.java", "package shop;\n\nclass Cart { List<Item> a; }\n");
    desk.write(
        "made/BUILD",
        """
        genrule(name = 'write', outs = ['Item.java'], cmd = 'echo "package stock; public class Item {}" >$@')
        java_library(name = 'made', srcs = ['Cart.java', ':write'])
        """);
    String fix = "javaimports --fix-only --build-tool made/Cart.java";
    assertThat(desk.sh(fix).expect(0).err()).contains("//made:Item.java", "bazel build");

    desk.sh("bazel build //made:write").expect(0);

    assertThat(desk.sh(fix).quietOutput()).contains("import stock.Item;");
  }

  @Test
  void generatedSourcesAreFoundWhateverTheLinksAreCalled() {
    desk.write("renamed/Cart.java", "package shop;\n\nclass Cart { Item a; }\n");
    desk.write(
        "renamed/BUILD",
        """
    genrule(name = 'write', outs = ['Item.java'], cmd = 'echo "package stock; public class Item {}" >$@')
    java_library(name = 'renamed', srcs = ['Cart.java', ':write'])
    """);

    desk.sh("rm -f bazel-bin && bazel build --symlink_prefix=out- //renamed:write").expect(0);

    assertThat(desk.sh("javaimports --fix-only --build-tool renamed/Cart.java").quietOutput())
        .contains("import stock.Item;");
  }

  /** Writes a file that uses the Currency of its own package, which a Starlark rule supplies. */
  private static void writeUserOfRule(String folder, String targets) {
    desk.write(
        folder + "/rules.bzl",
        """
      def _forward(ctx):
          return [(ctx.attr.target or ctx.attr.library)[JavaInfo]]

      def _generate(ctx):
          jar = ctx.actions.declare_file("lib%s.jar" % ctx.label.name)
          ctx.actions.symlink(output = jar, target_file = ctx.file.schema)
          return [DefaultInfo(files = depset([jar])), JavaInfo(jar, jar)]

      forward = rule(_forward, attrs = {"target": attr.label(), "library": attr.label()})
      generate = rule(_generate, attrs = {"schema": attr.label(allow_single_file = True)})
      """);
    writeTarget(folder, "deps = [':money']", "Currency a; ArrayDeque<String> b;");
    desk.write(
        folder + "/BUILD",
        "load(':rules.bzl', 'forward', 'generate')\n" + targets + desk.read(folder + "/BUILD"));
  }

  private static List<Gap> gapsOf(String folder) {
    Path root = Path.of(desk.sh("pwd -P").out().strip());
    BazelTarget target =
        new BazelWorkspace(root, new Cache(root.resolveSibling("cache")), Assertions::fail, null)
            .ownerOf(root.resolve(folder + "/src/Cart.java"));
    Compilation compilation = target.compilation(Set.of(), UTF_8, Assertions::fail);
    assertThat(compilation.restOfProject().sourceFolders()).containsExactly(root);
    return compilation.gaps();
  }

  @Test
  void anExportIsFollowedToItsLibrary() {
    writeUserOfRule(
        "export",
        """
      java_library(name = 'money-lib', srcs = ['Currency.java'])
      forward(name = 'money-project', target = ':money-lib', visibility = ['//visibility:public'])
      alias(name = 'money', actual = ':money-project')
      """);
    desk.write("export/Currency.java", "package shop; public class Currency {}");

    assertThat(fix("export").quietOutput())
        .isEqualTo(
            "package shop;\n\nimport java.util.ArrayDeque;\n\nclass Cart { Currency a; ArrayDeque<String> b; }\n");
    assertThat(gapsOf("export")).isEmpty();
  }

  @Test
  void aRuleThatCannotBeFollowedIsAGap() {
    writeUserOfRule(
        "opaque",
        """
      java_library(name = 'money-lib', srcs = ['Currency.java'])
      forward(name = 'money', library = ':money-lib')
      """);
    desk.write("opaque/Currency.java", "package shop; public class Currency {}");
    String unseen = "the classes of //opaque:money, a rule of the unknown kind forward";
    String remedy = "Give --class-path and --source-path.";
    assertThat(gapsOf("opaque")).containsExactly(new Gap(Gap.Extent.SOURCES, unseen, remedy));

    Desk.Result result = fix("opaque");

    assertThat(result.out()).containsOnlyOnce("import").contains("import java.util.ArrayDeque;");
    assertThat(result.err()).contains("Left alone: Currency");
  }

  @Test
  void aGeneratingRuleIsAGapUntilItIsBuilt() {
    writeUserOfRule("schema", "generate(name = 'money', schema = 'money.schema')\n");
    desk.library("schema/money.schema", "shop.Currency");
    assertThat(gapsOf("schema"))
        .extracting(Gap::extent, Gap::unseen, Gap::remedy)
        .containsExactly(
            tuple(
                Gap.Extent.SOURCES,
                "the classes of //schema:money, a rule of the unknown kind generate",
                "Run bazel build //schema:money, or give --class-path and --source-path."));

    desk.sh("bazel build //schema:money").expect(0);

    assertThat(gapsOf("schema")).isEmpty();
    assertThat(fix("schema").quietOutput())
        .contains("import java.util.ArrayDeque;")
        .doesNotContain("java.util.Currency");
  }

  @Test
  void sourceJarsAndExternalRulesAreGapsOfTheirOwnExtent() {
    desk.write("../maven/odd/rules.bzl", "def _odd(ctx):\n    pass\n\nodd = rule(_odd)\n");
    desk.write("../maven/odd/BUILD", "load(':rules.bzl', 'odd')\n" + PUBLIC + "odd(name = 'odd')");
    writeUserOfRule(
        "packed",
        """
      genrule(name = 'pack', outs = ['money.srcjar'], cmd = 'touch $@')
      genrule(name = 'write', outs = ['Rate.java'], cmd = 'touch $@')
      java_library(name = 'money', srcs = [':pack', ':write'], deps = ['@maven//odd'])
      """);

    assertThat(gapsOf("packed"))
        .extracting(Gap::extent, Gap::unseen)
        .containsExactly(
            tuple(Gap.Extent.SOURCES, "the classes of //packed:Rate.java, which is not built"),
            tuple(
                Gap.Extent.SOURCES,
                "the classes that //packed:money compiles from //packed:money.srcjar"),
            tuple(
                Gap.Extent.LIBRARIES,
                "the classes of @maven//odd:odd, a rule of the unknown kind odd"));
  }

  @Test
  void whatBazelCannotTellIsAWarning() {
    writeTarget("unfetched", "deps = ['//lib', '@absent//:jar']", "Money a;");
    writeTarget("broken", "deps = [", "ArrayList<String> a;");

    assertThat(fix("unfetched").err()).contains("@absent//:jar", "bazel build //unfetched:shop");
    assertThat(fix("broken").err()).contains("bazel query failed", "broken/BUILD");
  }

  @Test
  void theManualsRuleRunsInTheUsersFolder() {
    writeTarget("run", "deps = ['//lib']", "Money a;");
    desk.write("tools/javaimports.bzl", Desk.documented("other-builds.md", "python", 0));
    desk.write("tools/BUILD", Desk.documented("other-builds.md", "python", 1));
    desk.sh("cp \"$(command -v javaimports)\" \"$JAR\" tools").expect(0);

    desk.sh("cd run && bazel run //tools:imports -- --fix-only --build-tool -w src").expect(0);

    assertThat(desk.read("run/src/Cart.java")).contains("import bank.Money;");
  }

  @Test
  void aSaveDoesNotWaitForARunningBuild() {
    // The build holds the lock until the file named go exists.
    String started = desk.files().path("started").toString();
    String go = desk.files().path("go").toString();
    desk.write(
        "slow/BUILD",
        "genrule(name = 'slow', outs = ['out'], local = True, cmd = 'touch %s; for i in $$(seq 600); do [ -e %s ] || sleep 0.1; done; touch $@')"
            .formatted(started, go));
    desk.write("locked/BUILD", "java_library(name = 'locked', srcs = ['Cart.java'])");
    desk.write("locked/Cart.java", Desk.FAULTY);

    Desk.Result save =
        desk.sh(
            """
      bazel build //slow >/dev/null 2>&1 &
      for i in $(seq 600); do [ -e started ] || sleep 0.1; done
      javaimports --fix-only --build-tool locked/Cart.java; touch go; wait
      """);

    assertThat(save.err()).contains("another Bazel command is running");
    assertThat(save.out()).isEqualTo(Desk.FIXED);
  }
}
