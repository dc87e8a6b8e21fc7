package dev.javaimports.edit.file;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.javaimports.plan.EditException;
import dev.javaimports.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeGuardTest {
  private static final String BEFORE =
      "package a; import b.C; final public class A { String s = \"x y\"; }";
  private static final Plan NOTHING = Plan.NOTHING;

  @ParameterizedTest
  @CsvSource({
    "x y, x  y",
    "String s, String t",
    "import b.C;, ''",
    "import b.C;, import b.C; import b.D;",
    "package a;, package b;",
    "final public, public final",
    "}, '}}'",
    "}, // }"
  })
  void discardsAnEditThatWasNotPlanned(String from, String to) {
    assertThatThrownBy(() -> CodeGuard.check(BEFORE, BEFORE.replace(from, to), NOTHING, false))
        .isInstanceOf(EditException.class)
        .hasMessageContaining("report this bug");
  }

  @Test
  void letsTheFormatterReorderModifiersButNotDropThem() {
    assertThatCode(
            () ->
                CodeGuard.check(
                    BEFORE, BEFORE.replace("final public", "public\nfinal"), NOTHING, true))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> CodeGuard.check(BEFORE, BEFORE.replace("final ", ""), NOTHING, true))
        .isInstanceOf(EditException.class);
  }
}
