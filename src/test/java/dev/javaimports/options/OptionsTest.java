package dev.javaimports.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.javaimports.source.facts.Names;
import dev.javaimports.support.UsageException;
import dev.javaimports.testing.Given;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
    assertThatThrownBy(() -> Given.options(Map.of(option, value)))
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
    assertThat(Given.options(Map.of("format", format, "order", order)).get(Option.ORDER).style())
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
    assertThat(Given.options(Map.of("deny", pattern)).get(Option.DENY).matches(name))
        .isEqualTo(matches);
  }

  @ParameterizedTest
  @CsvSource({
    "shop/**, true",
    "src/main/java/shop/, true",
    "other/**, false",
    "**/Cart.java, true",
    "shop/*.java, true",
    "src\\main\\**, true",
    "./src/**, true",
    "../module/src, true",
    "src/main/java, true",
    "**/shop, true",
    "sho, false",
    "src/*, false"
  })
  void filePatternsAreRelativeToTheRootOrTheModule(String pattern, boolean matches) {
    Path module = Path.of("module").toAbsolutePath();
    PathPattern parsed = Given.options(Map.of("includes", pattern)).get(Option.INCLUDES).get(0);

    assertThat(
            parsed
                .matcher(List.of(module, module.resolve("src/main/java")))
                .test(module.resolve("src/main/java/shop/Cart.java")))
        .isEqualTo(matches);
  }

  @Test
  void anElementOfAListIsOneItem() {
    Written element =
        new Written(List.of("java.util.Date=use java.time.Instant, java.time.LocalDate"), true);
    NamePatterns forbid =
        new Options(Layer.of(Map.of("forbid", element), Layer.Origin.typedIn(Path.of(""))))
            .get(Option.FORBID);

    assertThat(forbid.reasonFor("java.util.Date")).endsWith("LocalDate");
    assertThat(forbid.matches("java.time.LocalDate")).isFalse();
  }

  @Test
  void theCheckoutsPathSplitsNoValue(@TempDir Path temporary) throws IOException {
    Path checkout = Files.createDirectory(temporary.resolve("jdk=17,os:linux"));
    Path rules = Files.writeString(checkout.resolve("rules.txt"), "a.B=c.D");

    Options options =
        Given.options(
            Map.of(
                "forbid",
                rules + ", e.F",
                "moves",
                rules.toString(),
                "excludes",
                checkout + "/old/**,x"),
            checkout.resolve("module"));

    assertThat(List.of("a.B", "e.F")).allMatch(options.get(Option.FORBID)::matches);
    assertThat(options.get(Option.MOVES).newNames()).containsOnlyKeys("a.B");
    assertThat(options.get(Option.EXCLUDES))
        .map(PathPattern::path)
        .containsExactly(checkout + "/old/**", "x");
  }

  @Test
  void aRuleFilePastTheLimitIsRefused(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("rules.txt"), "# padding\n".repeat(1_700_000) + "a.B");

    assertThatThrownBy(() -> Given.options(Map.of("forbid", "rules.txt"), folder))
        .hasMessageContainingAll("rules.txt", "16 MB");
  }

  @Test
  void whatChangesAFileChangesTheCacheKey() {
    Map<String, String> others =
        Map.of(
            "format",
            "none",
            "order",
            "google",
            "lineLength",
            "80",
            "wildcards",
            "expand",
            "moves",
            "a.B=c.D",
            "defaultFormat",
            "aosp");
    Options usual = Given.options(Map.of());
    for (Option<?> option : Option.all()) {
      if (option.topic == Option.Topic.CHANGES) {
        String other =
            option.isSwitch()
                ? "" + option.byDefault.equals("false")
                : others.getOrDefault(option.name, "a.B");
        assertThat(Given.options(Map.of(option.name, other)).decisions())
            .as(option.name)
            .isNotEqualTo(usual.decisions());
      }
    }
  }

  @Test
  void eachOptionIsParsedToTheTypeOfItsField() throws IllegalAccessException {
    Map<ValueType, String> samples =
        Map.of(
            ValueType.TEXT,
            "a",
            ValueType.PATH,
            "a",
            ValueType.WIDTH,
            "80",
            ValueType.RELEASE,
            "17",
            ValueType.CHARSET,
            "UTF-8");
    List<Field> rows =
        Stream.of(Option.class.getFields()).filter(it -> it.getType() == Option.class).toList();
    assertThat(rows).hasSameSizeAs(Option.all());
    for (Field row : rows) {
      Option<?> option = (Option<?>) row.get(null);
      Type declared = ((ParameterizedType) row.getGenericType()).getActualTypeArguments()[0];
      Type raw = declared instanceof ParameterizedType list ? list.getRawType() : declared;
      Options given = Given.options(Map.of(option.name, samples.getOrDefault(option.type, "")));
      Object value = given.get(option);
      assertThat(value).as(option.name).isInstanceOf((Class<?>) raw);
    }
  }

  @Test
  void theGradleExtensionHasEachOptionOfTheGoals() throws IOException {
    // Gradle's classes are not on the tests' class path.
    String source =
        Files.readString(
            Path.of("src/main/java/dev/javaimports/gradle/plugin/JavaimportsExtension.java"));
    assertThat(
            Pattern.compile("abstract \\S+ get(\\w+)")
                .matcher(source)
                .results()
                .map(it -> it.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            Option.in(Option.Place.GOAL).stream().map(it -> Names.capitalized(it.name)).toList());
  }

  @Test
  void theManualHasEachOptionWithItsDefault() throws IOException {
    Map<String, String> documented = new HashMap<>();
    Pattern.compile("(?m)^\\| `(\\w+)` \\| (?:`(\\w+)`)?[^|]*\\|[^|]+\\|$")
        .matcher(Files.readString(Path.of("docs/options.md")))
        .results()
        .forEach(row -> documented.put(row.group(1), Objects.toString(row.group(2), "")));

    assertThat(documented)
        .containsExactlyInAnyOrderEntriesOf(
            Option.in(Option.Place.GOAL).stream()
                .collect(
                    Collectors.toMap(it -> it.name, it -> Objects.toString(it.byDefault, ""))));
  }

  @Test
  void aReasonRunsOnOverCommasUntilTheNextPattern() {
    NamePatterns forbid =
        Given.options(
                Map.of(
                    "forbid",
                    "java.util.Vector=use ArrayList, LinkedList, or a deque,lombok, a.b: no"))
            .get(Option.FORBID);

    assertThat(forbid.reasonFor("java.util.Vector"))
        .isEqualTo("use ArrayList, LinkedList, or a deque");
    assertThat(forbid.matches("lombok.Data")).isTrue();
    assertThat(forbid.reasonFor("a.b.C")).isEqualTo("no");
  }
}
