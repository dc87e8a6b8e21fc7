package dev.javaimports.cli;

import static dev.javaimports.cli.Desk.CART;
import static dev.javaimports.cli.Desk.FAULTY;
import static dev.javaimports.cli.Desk.FIXED;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the manual's recipes for fixing on save, each in the real editor. */
@Tag("slow")
class EditorRecipesIT {
  private static final String SAVE_EACH_IN_EMACS =
      "(dolist (file command-line-args-left) (find-file file) (set-buffer-modified-p t) (save-buffer))";

  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path temporary) {
    desk = Desk.in(temporary);
    desk.write("recipe.vim", Desk.documented("editors.md", "vim", 0));
    desk.write("recipe.el", Desk.documented("editors.md", "elisp", 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"vim", "nvim", "emacs"})
  void aSaveFixesImportsAndKeepsAllElse(String editor) {
    assumeInstalled(editor);
    String more = "import java.io.File;\nimport java.io.Reader;";
    String faulty = FAULTY.replace("import java.io.File;", more) + "// Größe\n";
    desk.files().write("Tom's cart.java", faulty.replace("\n", "\r\n").getBytes(ISO_8859_1));
    desk.write("Growing.java", "class Growing { ArrayList<Nowhere> items; }\n");
    desk.write("Typing.java", "class Typing {\n  ArrayList<String> items\n");
    desk.write("refused/pom.xml", "<project>");
    desk.write("refused/" + CART, FAULTY);

    String files = " *.java refused/" + CART;
    desk.sh(
            editor.equals("emacs")
                ? "emacs --batch -Q -l recipe.el --eval '(progn "
                    + SAVE_EACH_IN_EMACS
                    + " (kill-emacs))'"
                    + files
                : editor
                    + " -es -n -N -i NONE -u recipe.vim -c 'argdo write' -c quit"
                    + files
                    + " </dev/null")
        .expect(0);

    assertThat(desk.files().bytes("Tom's cart.java"))
        .isEqualTo((FIXED + "// Größe\n").replace("\n", "\r\n").getBytes(ISO_8859_1));
    assertThat(desk.read("Growing.java"))
        .isEqualTo("import java.util.ArrayList;\n\nclass Growing { ArrayList<Nowhere> items; }\n");
    assertThat(desk.read("Typing.java"))
        .isEqualTo("import java.util.ArrayList;\n\nclass Typing {\n  ArrayList<String> items\n");
    assertThat(desk.read("refused/" + CART)).isEqualTo(FAULTY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"vim", "nvim"})
  void theVimRecipeSaysOnceWhichCommandToRun(String editor) {
    assumeInstalled(editor);
    desk.write("app/build.gradle", "");
    desk.write("app/" + CART, FAULTY);

    desk.sh(
            editor
                + " -es -n -N -i NONE -u recipe.vim -c 'redir! >said | write | write' -c quit app/"
                + CART
                + " </dev/null")
        .expect(0);

    assertThat(desk.read("said")).containsOnlyOnce("run once: javaimports --check --build-tool");
    assertThat(desk.read("app/" + CART)).isEqualTo(FIXED);
  }

  @Test
  void everyRecipeStartsNoBuildToolAndAllowsSyntaxErrors() {
    for (String language : List.of("vim", "lua", "elisp", "json")) {
      assertThat(Desk.documented("editors.md", language, 0))
          .contains("--allow-syntax-errors")
          .doesNotContain("build-tool");
    }
    assertThat(Desk.HOME.resolve("docs/editors.md"))
        .content()
        .containsPattern("Arguments . `--fix-only --allow-syntax-errors");
  }

  private void assumeInstalled(String editor) {
    assumeTrue(desk.sh("command -v " + editor).status() == 0, editor + " is not installed");
  }
}
