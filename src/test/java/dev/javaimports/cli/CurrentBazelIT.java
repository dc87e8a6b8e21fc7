package dev.javaimports.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.testing.CurrentTool;
import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Queries against a current Bazel with Bzlmod, offline. It builds nothing, as its toolchains would
 * have to be downloaded.
 */
@Tag("slow")
class CurrentBazelIT {
  /** The least of rules_java that a query needs, since Bazel 9 no longer has these rules itself. */
  private static final String RULES =
      """
      def _nothing(ctx):
          pass

      _FILES = attr.label_list(allow_files = True)
      java_library = rule(_nothing, attrs = {"srcs": _FILES, "deps": _FILES, "exports": _FILES})
      java_import = rule(_nothing, attrs = {"jars": _FILES})
      """;

  private static final String HEAD =
      "load('@shop_rules//:java.bzl', 'java_import', 'java_library')\npackage(default_visibility = ['//visibility:public'])\n";

  @Test
  void labelsAndOutputsAreFoundWhateverTheSettings(@TempDir Path temporary) {
    Path installed = CurrentTool.named("TEST_BAZEL");
    Desk plain = Desk.in(temporary);
    plain
        .files()
        .script(
            "../bin/bazel",
            """
        #!/bin/sh
        JAVA_HOME='%1$s/lib/jvm' exec '%1$s/bin/bazel' --batch --output_user_root='%2$s/output' --host_jvm_args=-XX:TieredStopAtLevel=1 "$@"
        """
                .formatted(installed, temporary));
    Desk desk =
        plain.with(
            "PATH",
            temporary.resolve("bin")
                + File.pathSeparator
                + plain.files().environment().get("PATH"));
    desk.write(
        "MODULE.bazel",
        "module(name = 'shop')\nbazel_dep(name = 'tax')\nbazel_dep(name = 'shop_rules')\n");
    desk.write("../registry/.keep", "");
    desk.write(
        ".bazelrc",
        """
        common --registry=file://%s/registry --experimental_repository_disable_download --lockfile_mode=off
        common --consistent_labels
        build --symlink_prefix=out/
        """
            .formatted(temporary));
    // Each module that Bazel itself depends on gets an empty stand-in.
    desk.sh(
            """
        set -e
        base=$(bazel info install_base)
        for name in tax shop_rules $(sed -n 's/^bazel_dep(name = "\\([^"]*\\)".*/\\1/p' "$base/embedded_tools/MODULE.bazel" | grep -vxE 'bazel_features|rules_apple|rules_swift|abseil-cpp'); do
          mkdir -p "../modules/$name"
          echo "module(name = '$name')" >"../modules/$name/MODULE.bazel"
          touch "../modules/$name/BUILD"
          echo "common --override_module=$name=$PWD/../modules/$name" >>.bazelrc
        done
        """)
        .expect(0);
    desk.write("../modules/shop_rules/java.bzl", RULES);
    desk.write(
        "../modules/tax/MODULE.bazel", "module(name = 'tax')\nbazel_dep(name = 'shop_rules')\n");
    desk.library("../modules/tax/tax.jar", "tax.Rate");
    desk.write("../modules/tax/BUILD", HEAD + "java_import(name = 'tax', jars = ['tax.jar'])");
    desk.write("bank/BUILD", HEAD + "java_library(name = 'bank', srcs = ['Money.java'])");
    desk.write("bank/Money.java", "package bank; public class Money {}");
    desk.write(
        "app/BUILD",
        HEAD
            + """
        genrule(name = 'write', outs = ['Item.java'], cmd = 'false')
        java_library(name = 'app', srcs = ['Cart.java', ':write'], deps = ['//bank', '@tax'])
        """);
    desk.write("app/Cart.java", "package shop;\n\nclass Cart { Money a; Rate b; Item c; }\n");
    String save = "javaimports --fix-only --build-tool app/Cart.java";

    try {
      Desk.Result first = desk.sh(save).expect(0);
      assertThat(first.out()).as(first.err()).contains("import bank.Money;", "import tax.Rate;");
      assertThat(first.err()).contains("bazel build //app:Item.java");

      String outputs = desk.sh("bazel info output_path").expect(0).out().strip();
      desk.write(
          outputs + "/k8-fastbuild/bin/app/Item.java", "package stock; public class Item {}");
      assertThat(desk.sh(save).quietOutput()).contains("import stock.Item;");
    } finally {
      desk.sh("chmod -R u+w ../output");
    }
  }
}
