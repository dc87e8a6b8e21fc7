package dev.javaimports;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way, and each library stays behind the package that is there for it. */
class ArchitectureTest {
  /**
   * The table of packages in the manual for contributors, in which each uses only those above it.
   */
  private static List<String> packages() throws IOException {
    return Pattern.compile("(?m)^\\| `([a-z.]+)` \\|")
        .matcher(
            Files.readString(Path.of("docs/contributing.md"))
                .split("## Packages", -1)[1]
                .split("\n## ", -1)[0])
        .results()
        .map(row -> "dev.javaimports." + row.group(1))
        .toList();
  }

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.javaimports");

  @Test
  void theManualListsEveryPackage() throws IOException {
    Assertions.assertThat(topLevelClasses().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrderElementsOf(packages());
  }

  @Test
  void aPackageUsesOnlyThoseBeforeIt() throws IOException {
    List<String> order = packages();
    for (int i = 0; i < order.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(order.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(order.subList(i + 1, order.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void groupsOfPackagesFormNoCycleEither() {
    SlicesRuleDefinition.slices()
        .matching("dev.javaimports.(*)..")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  @Test
  void theReadersOfBuildsKnowNothingOfEachOther() {
    SlicesRuleDefinition.slices()
        .matching("dev.javaimports.(maven|gradle|bazel)..")
        .should()
        .notDependOnEachOther()
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "org.apache.maven, maven",
    "org.eclipse.aether, maven",
    "org.gradle, gradle.plugin",
    "org.objectweb.asm, index",
    "com.google.googlejavaformat, edit",
    "org.commonmark, edit",
    "org.ec4j, options",
    "com.github.difflib, [report|support]",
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

  @Test
  void theGradlePluginNeedsNothingThatItsJarLacks() {
    classes()
        .that()
        .resideInAPackage("dev.javaimports.gradle.plugin")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.javaimports.gradle.plugin", "org.gradle..", "java..", "org.jspecify..", "")
        .check(CLASSES);
  }

  private static Stream<JavaClass> topLevelClasses() {
    return CLASSES.stream()
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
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
