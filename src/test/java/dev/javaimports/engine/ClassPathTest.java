package dev.javaimports.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.Progress;
import dev.javaimports.files.FileStore;
import dev.javaimports.options.Options;
import dev.javaimports.project.Compilation;
import dev.javaimports.project.Dependency;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.project.RestOfProject;
import dev.javaimports.project.SourceRoot;
import dev.javaimports.testing.Given;
import dev.javaimports.testing.Runner;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Jars, class folders and sibling modules, sound and unsound. */
class ClassPathTest {
  private Workbench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  private static byte[] classFile(int version, String name, String superName) {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(version, Opcodes.ACC_PUBLIC, name, null, superName, null);
    return writer.toByteArray();
  }

  private static byte[] classFile(String name) {
    return classFile(Opcodes.V1_8, name, "java/lang/Object");
  }

  private Path jar(String name, Dependency.Reach reach, Map<String, byte[]> entries)
      throws IOException {
    Path jar = Workbench.zip(bench.directory.resolve(name), entries);
    bench.dependencies.add(new Dependency.Binary(jar, reach));
    return jar;
  }

  private List<String> importsFor(String body) throws IOException {
    bench.write("Sample.java", body);
    assertThat(bench.fix().files()).noneMatch(FileResult::hasFailed);
    return bench
        .read("Sample.java")
        .lines()
        .filter(line -> line.startsWith("import "))
        .map(line -> line.substring(7, line.length() - 1))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"8, true, 0", "11, true, 1", "17, true, 2", "17, false, 0"})
  void honoursMultiReleaseJars(int release, boolean isMultiRelease, int visible)
      throws IOException {
    jar(
        "lib.jar",
        Dependency.Reach.DIRECT,
        Map.of(
            "META-INF/MANIFEST.MF",
                ("Manifest-Version: 1.0\nMulti-Release: " + isMultiRelease + "\n").getBytes(UTF_8),
            "META-INF/versions/11/lib/Eleven.class", classFile("lib/Eleven"),
            "META-INF/versions/17/lib/Seventeen.class", classFile("lib/Seventeen")));
    bench.level = new JavaLevel(release, true);
    assertThat(importsFor("class Sample { Eleven a; Seventeen b; }"))
        .isEqualTo(List.of("lib.Eleven", "lib.Seventeen").subList(0, visible));
  }

  @Test
  void readsClassFolders() throws IOException {
    Path classes = bench.directory.resolve("classes");
    Files.write(
        Files.createDirectories(classes.resolve("lib")).resolve("Gadget.class"),
        classFile("lib/Gadget"));
    bench.dependencies.add(new Dependency.Binary(classes, Dependency.Reach.DIRECT));
    assertThat(importsFor("class Sample { Gadget gadget; }")).containsExactly("lib.Gadget");
  }

  @Test
  void ranksTheProjectThenDirectThenTransitiveDependencies() throws IOException {
    jar(
        "far.jar",
        Dependency.Reach.TRANSITIVE,
        Map.of("a/Gadget.class", classFile("a/Gadget"), "a/Gizmo.class", classFile("a/Gizmo")));
    jar(
        "near.jar",
        Dependency.Reach.DIRECT,
        Map.of("b/Gadget.class", classFile("b/Gadget"), "b/Gizmo.class", classFile("b/Gizmo")));
    Path sibling = Files.createDirectories(bench.directory.resolve("sibling"));
    Files.writeString(sibling.resolve("Gizmo.java"), "package c; public class Gizmo {}");
    bench.dependencies.add(
        new Dependency.Sources(SourceRoot.of(sibling, UTF_8), Dependency.Reach.DIRECT));
    assertThat(importsFor("class Sample { Gadget gadget; }")).containsExactly("b.Gadget");
    assertThat(importsFor("class Sample { Gizmo gizmo; }")).containsExactly("c.Gizmo");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "not a zip file"})
  void anUnreadableJarGivesOneWarningAndCountsAsMissing(String content) throws IOException {
    Path jar = Files.writeString(bench.directory.resolve("bad.jar"), content);
    bench.dependencies.add(new Dependency.Binary(jar, Dependency.Reach.DIRECT));
    bench.write("Other.java", "class Other { Logger logger; }");
    assertThat(importsFor("class Sample { Logger logger; List<String> names; }"))
        .containsExactly("java.util.List");
    assertThat(bench.check().warnings()).singleElement().asString().startsWith(jar.toString());
  }

  @Test
  void corruptClassesGiveOneWarningAndCountAsUnseenSupertypes() throws IOException {
    Path jar =
        jar(
            "lib.jar",
            Dependency.Reach.DIRECT,
            Map.of("lib/One.class", new byte[30], "lib/Two.class", new byte[0]));
    bench.write("Other.java", "class Other extends lib.Two { Entry inherited; }");
    assertThat(importsFor("class Sample extends lib.One { Entry inherited; }")).isEmpty();
    assertThat(bench.check().warnings()).singleElement().asString().startsWith(jar.toString());
  }

  @Test
  void readsAClassFileNewerThanAsmKnows() throws IOException {
    jar(
        "lib.jar",
        Dependency.Reach.DIRECT,
        Map.of("lib/Later.class", classFile(200, "lib/Later", "java/util/HashMap")));
    assertThat(importsFor("class Sample extends Later { Entry<String, String> inherited; }"))
        .containsExactly("lib.Later");
    assertThat(bench.messages(bench.check())).isEmpty();
  }

  @Test
  void survivesCyclicSupertypes() throws IOException {
    jar(
        "lib.jar",
        Dependency.Reach.DIRECT,
        Map.of(
            "lib/Hen.class",
            classFile(Opcodes.V1_8, "lib/Hen", "lib/Egg"),
            "lib/Egg.class",
            classFile(Opcodes.V1_8, "lib/Egg", "lib/Hen")));
    String body =
        "class Sample extends Hen { UUID id; } class A extends B { Date day; } class B extends A {} class C extends C.D { class D extends C {} }";
    assertThat(importsFor(body)).containsExactly("java.util.Date", "java.util.UUID", "lib.Hen");
  }

  @Test
  void generatedSourcesInformButNeverChange() throws IOException {
    String generated = "package made; import java.io.File; public class Token {}";
    Path file = bench.write("generated/Token.java", generated);
    bench.write("Sample.java", "class Sample { Token token; }");
    List<SourceRoot> roots =
        List.of(SourceRoot.of(bench.sources, UTF_8), SourceRoot.generated(file.getParent(), UTF_8));
    Options options = Given.options(bench.options);
    Runner engine = new Runner(FileStore.disk());
    engine.run(
        new Compilation(
            roots,
            List.of(),
            bench.level,
            List.of(),
            false,
            List.of(),
            List.of(),
            RestOfProject.NONE),
        options,
        path -> true,
        Mode.FIX,
        Progress.NONE);
    assertThat(bench.read("Sample.java")).startsWith("import made.Token;");
    assertThat(file).hasContent(generated);
  }

  @Test
  void explainsEachCandidate() throws IOException {
    bench.options.put("explain", "true");
    bench.write(
        "Sample.java",
        "class Sample { List<String> names; void bind(java.sql.PreparedStatement s, Date d) throws Exception { s.setDate(1, d); } }");
    assertThat(String.join("\n", bench.check().files().get(0).explanations()))
        .contains(
            "List: chose java.util.List",
            "java.awt.List has 0 type parameters",
            "Date: chose java.sql.Date",
            "java.util.Date fits; compile errors: 1; habit: ",
            "java.sql.Date fits; compile errors: 0");
  }

  @Test
  void aClearHabitNeedsNoTypeCheck() throws IOException {
    bench.options.put("explain", "true");
    bench.write("Clock.java", "import java.util.Timer; class Clock { Timer timer; }");
    bench.write("Sample.java", "class Sample { Timer timer; }");
    assertThat(String.join("\n", bench.check().files().get(1).explanations()))
        .contains(
            "Timer: chose java.util.Timer",
            "java.util.Timer fits; not type-checked",
            "javax.swing.Timer fits; not type-checked");
  }

  @ParameterizedTest
  @CsvSource({"'UUID id;', false", "'UUID id; Locale locale;', true"})
  void aClassOfThePackageIsDoubtedOnlyIfSeveralImportsAreMissing(String members, boolean isDoubted)
      throws IOException {
    bench.options.put("explain", "true");
    bench.write("a/Sample.java", "package a; class Sample { Fault fault; " + members + " }");
    bench.write("a/Fault.java", "package a; class Fault {}");
    bench.write("b/Fault.java", "package b; public class Fault {}");
    bench.write("c/User.java", "package c; import b.Fault; class User { Fault fault; }");
    List<String> explanations = bench.check().files().get(1).explanations();
    assertThat(explanations).contains("UUID: chose java.util.UUID");
    assertThat(explanations.contains("Fault: chose no import")).isEqualTo(isDoubted);
  }

  @Test
  void theTypeCheckSeesPackagesThatTheBuildOpens() throws IOException {
    bench.options.put("explain", "true");
    bench.level =
        JavaLevel.running()
            .opening(
                List.of(
                    "jdk.compiler/com.sun.tools.javac.tree",
                    "jdk.compiler/com.sun.tools.javac.util",
                    "jdk.compiler/",
                    "no.such.module"));
    bench.write(
        "Sample.java",
        "class Sample { Object maker(Context context) { return TreeMaker.instance(context); } }");
    assertThat(String.join("\n", bench.check().files().get(0).explanations()))
        .contains(
            "Context: chose com.sun.tools.javac.util.Context",
            "com.sun.tools.javac.util.Context fits; compile errors: 0");
  }
}
