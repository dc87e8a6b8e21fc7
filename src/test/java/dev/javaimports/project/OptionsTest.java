package dev.javaimports.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "format; pretty; none, javadoc, google, aosp",
        "order; inteliij; keep, google, aosp, intellij, eclipse",
        "order; java,,*; list of groups",
        "wildcards; shrink; keep, expand",
        "reports; sarif,html; sarif, checkstyle, github, patch",
        "addMissing; yes; true, false",
        "encoding; UTF-9; UTF-8",
        "prefer; java.util.(Date); java.util.Date"
      })
  void aWrongValueNamesTheOptionAndWhatItAllows(String option, String value, String allowed) {
    assertThatThrownBy(() -> Options.parse(Map.of(option, value)))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("option " + option, allowed);
  }

  @ParameterizedTest
  @CsvSource({
    "javadoc, '', KEEP",
    "google, '', GOOGLE",
    "AOSP, keep, AOSP",
    "google, intellij, INTELLIJ"
  })
  void aWholeFileFormatImpliesItsOrder(String format, String order, ImportOrder.Style expected) {
    assertThat(Options.parse(Map.of("format", format, "order", order)).order().style())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "java.util.Date, java.util.Date, true",
    "java.util.Date, java.util.DateTime, false",
    "java.util, java.util.concurrent.Future, true",
    "java.util.*, java.util.Map.Entry, true",
    "*.internal.*, org.lib.internal.Tool, true",
    "*.internal.*, org.lib.internals.Tool, false"
  })
  void aPatternMatchesANameAndWhatIsInside(String pattern, String name, boolean matches) {
    assertThat(Options.parse(Map.of("deny", pattern)).deny().matches(name)).isEqualTo(matches);
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', true",
    "shop/**, '', true",
    "src/main/java/shop/, '', true",
    "other/**, '', false",
    "'', **/Cart.java, false",
    "shop/*.java, src\\main\\**, false"
  })
  void filePatternsAreRelativeToTheRootOrTheModule(
      String includes, String excludes, boolean isSelected) {
    Path module = Path.of("module").toAbsolutePath();
    List<SourceRoot> roots =
        List.of(SourceRoot.of(module.resolve("src/main/java"), StandardCharsets.UTF_8));
    Compilation compilation =
        new Compilation(
            roots,
            List.of(),
            JavaLevel.running(),
            List.of(),
            false,
            roots,
            List.of(),
            Outskirts.NONE);
    FileFilter filter =
        new FileFilter(
            Options.parse(Map.of("includes", includes, "excludes", excludes)), module, compilation);
    assertThat(filter.test(module.resolve("src/main/java/shop/Cart.java"))).isEqualTo(isSelected);
  }

  @Test
  void aReasonRunsOnOverCommasUntilTheNextPattern() {
    NamePatterns forbid =
        Options.parse(
                Map.of(
                    "forbid",
                    "java.util.Vector=use ArrayList, LinkedList, or a deque,lombok, a.b: no"))
            .forbid();

    assertThat(forbid.reasonFor("java.util.Vector"))
        .isEqualTo("use ArrayList, LinkedList, or a deque");
    assertThat(forbid.matches("lombok.Data")).isTrue();
    assertThat(forbid.reasonFor("a.b.C")).isEqualTo("no");
  }
}
