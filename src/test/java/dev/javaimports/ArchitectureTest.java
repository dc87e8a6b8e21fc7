package dev.javaimports;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way, and each library stays behind the package that is there for it. */
class ArchitectureTest {
  private static final List<List<String>> LAYERS =
      Stream.of(
              "project",
              "source",
              "index",
              "resolve",
              "edit",
              "engine",
              "report",
              "git",
              "maven bazel gradle",
              "cli")
          .map(
              layer ->
                  Stream.of(layer.split(" "))
                      .map(name -> "dev.javaimports." + name + "..")
                      .toList())
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.javaimports");

  @Test
  void everyClassIsInALayer() {
    classes()
        .should()
        .resideInAnyPackage(LAYERS.stream().flatMap(List::stream).toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void aPackageUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      for (String own : LAYERS.get(i)) {
        String[] later =
            LAYERS.subList(i, LAYERS.size()).stream()
                .flatMap(List::stream)
                .filter(other -> !other.equals(own))
                .toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage(own)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(later)
            .check(CLASSES);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "org.apache.maven, maven",
    "org.eclipse.aether, maven",
    "org.objectweb.asm, index",
    "com.google.googlejavaformat, edit",
    "org.commonmark, edit",
    "org.ec4j, edit",
    "com.github.difflib, report",
    "com.google.gson, report",
    "com.sun.source.tree, source"
  })
  void aLibraryIsUsedByOnePackage(String library, String user) {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.javaimports." + user + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "project, support scratch buildtool options",
    "report, migration",
    "source, comments scan sketch recovery",
    "resolve, usage scope lombok unseen candidates ranking typecheck repair cleanup planning",
    "edit, text imports comment style javadoc format file",
    "engine, snapshot run",
    "maven, reactor model offline goal",
    "cli, arguments discovery output telemetry run"
  })
  void aSubPackageUsesOnlyThoseBeforeIt(String parent, String order) {
    String prefix = "dev.javaimports." + parent + ".";
    List<String> stages = Stream.of(order.split(" ")).map(name -> prefix + name).toList();
    classes()
        .that()
        .resideInAPackage(prefix + "*..")
        .should()
        .resideInAnyPackage(stages.toArray(String[]::new))
        .check(CLASSES);
    for (int i = 1; i < stages.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(stages.subList(0, i).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(stages.get(i))
          .check(CLASSES);
    }
  }

  private static Stream<JavaClass> topLevelClasses() {
    return CLASSES.stream()
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
  }

  @Test
  void noPackageHasMoreThan28Classes() {
    Assertions.assertThat(
            topLevelClasses()
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
        .allSatisfy((name, count) -> Assertions.assertThat(count).as(name).isLessThanOrEqualTo(28));
  }

  @Test
  void aNameHasOneMeaning() {
    Assertions.assertThat(topLevelClasses().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
  }

  @Test
  void nothingUsesJavacInternals() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.sun.tools..", "sun..")
        .check(CLASSES);
  }
}
