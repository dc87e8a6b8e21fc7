package dev.javaimports.resolve.lombok;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.engine.result.Mode;
import dev.javaimports.git.Checkout;
import dev.javaimports.source.facts.Names;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code fix} does with names that Lombok or a processor supplies. */
class GeneratedCodeTest {
  private Workbench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) throws Exception {
    bench = RealLombok.benchIn(folder);
  }

  @Test
  void configuredLoggerGetsNoImport() throws Exception {
    bench.write("lombok.config", "import rules.zip");
    Workbench.zip(
        bench.sources.resolve("rules.zip"),
        Map.of("lombok.config", "lombok.log.fieldName = AUDIT".getBytes(UTF_8)));
    write("meta.Logs", "public class Logs { public static Object AUDIT; }");
    write("demo.Sample", "@lombok.extern.java.Log class Sample { Object a = AUDIT; }");
    assertUntouched();
  }

  @Test
  void changedConfigurationVoidsACleanRun() throws Exception {
    for (String name : List.of("A", "B", "C", "D")) {
      write("demo." + name, "@lombok.extern.java.Log class " + name + " { Object a = log; }");
    }
    assertThat(bench.messages(bench.check())).isEmpty();
    bench.write("lombok.config", "lombok.log.fieldName = AUDIT");
    assertThat(bench.messages(bench.check()))
        .hasSize(4)
        .allMatch(line -> line.contains("no import found for log"));
  }

  @Test
  void fieldThatLombokMakesPrivateHidesNoImport() throws Exception {
    write(
        "demo.Base",
        "@lombok.experimental.FieldDefaults(level = lombok.AccessLevel.PRIVATE) class Base { int out; }");
    write(
        "demo.Sample",
        "import static java.lang.System.out; class Sample extends Base { Object a = out; }");
    bench.write("other/lombok.config", "lombok.fieldDefaults.defaultPrivate = true");
    write("other.Base", "class Base { int out; }");
    write(
        "other.Sample",
        "import static java.lang.System.out; class Sample extends Base { Object a = out; }");
    assertUntouched();
  }

  @Test
  void extensionMethodDoesNotMakeANamesakeFitBetter() throws Exception {
    write("demo.Timer", "class Timer {}");
    write("demo.Extras", "class Extras { public static void cancel(Timer timer) {} }");
    write(
        "demo.Sample",
        "@lombok.experimental.ExtensionMethod(Extras.class) class Sample { void stop(Timer timer) { timer.cancel(); } }");
    assertUntouched();
  }

  @Test
  void delegatesAndHelpersSupplyOnlyTheirOwnMethods() throws Exception {
    write(
        "other.Tools",
        "public class Tools { public static void run() {} public static void help() {} public static void tidy() {} }");
    write(
        "demo.Sample",
        """
        class Sample {
          @lombok.experimental.Delegate Runnable task;
          void work() {
            @lombok.experimental.Helper class Local { void help() {} }
            run(); help(); tidy();
          }
        }""");
    assertAdds("static other.Tools.tidy");
  }

  @Test
  void wildcardsOfGeneratedStaticsAreNotExpanded() throws Exception {
    bench.options.put("wildcards", "expand");
    write(
        "util.Money",
        "@lombok.experimental.UtilityClass public class Money { public long cents() { return 1; } }");
    write(
        "util.Cart",
        "@lombok.Builder @lombok.experimental.FieldNameConstants public class Cart { int size; }");
    write(
        "demo.Sample",
        """
        import static util.Cart.*;
        import static util.Cart.Fields.*;
        import static util.Money.*;
        class Sample { Object[] all = {cents(), builder(), size}; }""");
    assertUntouched();
  }

  @Test
  void utilityMemberIsNotImportedByName() throws Exception {
    write(
        "util.Money",
        "@lombok.experimental.UtilityClass public class Money { public long cents() { return 1; } }");
    write("demo.Sample", "class Sample { long a = cents(); }");
    assertThat(bench.messages(bench.fix()))
        .singleElement()
        .asString()
        .contains("only a static wildcard");
  }

  @Test
  void generatedClassesAreImported() throws Exception {
    write(
        "shop.Cart",
        """
        import lombok.Builder;
        import lombok.experimental.FieldNameConstants;
        @Builder @FieldNameConstants public class Cart { int size; }""");
    write(
        "shop.Till",
        "import lombok.experimental.FieldNameConstants; @FieldNameConstants public class Till { int cash; }");
    write(
        "demo.Sample",
        "class Sample { String a = Fields.cash; void fill(CartBuilder cart) { cart.size(1); } }");
    assertAdds("shop.Cart.CartBuilder", "shop.Till.Fields");
  }

  @Test
  void twinsAreToldApartByGeneratedMembers() throws Exception {
    write("a.Animal", "@lombok.Value public class Animal { String createdBy; }");
    write(
        "b.Animal",
        "@lombok.Data @lombok.AllArgsConstructor public class Animal { String createdBy; int legs; }");
    write("demo.Sample", "class Sample { String a = new Animal(\"\", 4).getCreatedBy(); }");
    assertAdds("b.Animal");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Order_", "QOrder", "DaggerOrder", "Part_Factory", "DaggerOrder_Inner"})
  void telltaleNameGetsNoNamesake(String name) throws Exception {
    writeEntities();
    write("com.querydsl.core.types.Path", "public interface Path {}");
    write("other." + name, "public class " + name + " {}");
    write("demo.Sample", "class Sample { " + name + " a; }");
    assertThat(bench.messages(bench.check())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"OrderImpl", "OrderJsonAdapter", "OrderHandWritten", "Far_"})
  void lessEvidentNameGetsAWarningOnlyUntilItIsCommitted(String name) throws Exception {
    bench.hasProcessors = true;
    writeEntities();
    write("far.Far", "@demo.Entity class Far {}");
    write("demo.Sample", "class Sample { " + name + " a; }");
    assertThat(bench.messages(bench.check())).singleElement().asString().contains(name);

    Checkout.sandbox(bench.directory).init("src").commit();

    assertThat(bench.messages(Workbench.runInClone(bench.compilation(), bench.options, Mode.CHECK)))
        .isEmpty();
  }

  @Test
  void ordinaryNamesBesideAnEntityAreImported() throws Exception {
    writeEntities();
    write("demo.Name", "@Entity class Name {}");
    write("other.OrderService", "public class OrderService {}");
    write("demo.Sample", "class Sample { OrderService a; QName b; }");
    assertAdds("javax.xml.namespace.QName", "other.OrderService");
    write("demo.Sample", "class Sample { OrderDto a; Sample_ b; }");
    assertThat(bench.messages(bench.check())).hasSize(2);
  }

  private void writeEntities() throws IOException {
    write(
        "demo.Entity",
        """
        @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
        public @interface Entity { String className() default ""; }""");
    write(
        "demo.Order",
        "@Entity(className = \"*HandWritten\") class Order { @Entity interface Inner {} }");
    write("demo.Part", "class Part { @Entity Part() {} }");
  }

  private void write(String type, String body) throws IOException {
    bench.write(
        type.replace('.', '/') + ".java", "package " + Names.parent(type) + ";\n\n" + body + "\n");
  }

  private void assertUntouched() throws Exception {
    RealLombok.compile(bench);
    assertThat(bench.messages(bench.check())).isEmpty();
  }

  private void assertAdds(String... imports) throws Exception {
    bench.fix();
    assertThat(bench.read("demo/Sample.java").lines().filter(line -> line.startsWith("import ")))
        .containsExactlyElementsOf(Stream.of(imports).map(name -> "import " + name + ";").toList());
    assertUntouched();
  }
}
