package dev.javaimports.resolve.lombok;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.cache.Cache;
import dev.javaimports.files.FileStore;
import dev.javaimports.git.GitHistory;
import dev.javaimports.index.Libraries;
import dev.javaimports.index.SourceFile;
import dev.javaimports.index.SourceLibrary;
import dev.javaimports.index.SymbolIndex;
import dev.javaimports.index.TypeInfo;
import dev.javaimports.options.MoveTable;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.resolve.scope.SymbolTable;
import dev.javaimports.source.facts.FileFacts;
import dev.javaimports.source.facts.Flags;
import dev.javaimports.source.facts.Member;
import dev.javaimports.source.facts.SourceText;
import dev.javaimports.source.parser.FactsReader;
import dev.javaimports.support.Workers;
import dev.javaimports.testing.Given;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the members that are foreseen with those that the real Lombok compiles. */
class LombokMembersTest {
  private static final int COMPARED = Flags.PUBLIC | Flags.PROTECTED | Flags.PRIVATE | Flags.STATIC;

  static Stream<Arguments> features() throws IOException {
    return Stream.of(
            Files.readString(Path.of("src/test/resources/lombok/features.txt")).split("(?m)^=== "))
        .skip(1)
        .map(feature -> feature.split("\\R", 2))
        .map(parts -> Arguments.of(parts[0], parts[1]));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("features")
  void foreseesWhatLombokCompiles(String feature, String text, @TempDir Path folder)
      throws Exception {
    Workbench bench = RealLombok.benchIn(folder);
    String header =
        "demo/Sample.java\npackage demo; import lombok.*; import lombok.experimental.*;\n";
    for (String file : (header + text).split("(?m)^--- ", -1)) {
      String[] parts = file.split("\\R", 2);
      bench.write(parts[0], parts[1]);
    }
    URL classes = RealLombok.compile(bench).toUri().toURL();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes})) {
      SymbolTable view = viewOf(bench);
      compare(
          (Lombok) view.generated, view.index.find("demo.Sample"), loader.loadClass("demo.Sample"));
    }
  }

  private static void compare(Lombok lombok, TypeInfo type, Class<?> real) {
    assertThat(type).as(real.getName()).isNotNull();
    Set<String> compiled = new TreeSet<>();
    Set<String> names = new TreeSet<>();
    for (Field field : real.getDeclaredFields()) {
      if (!field.isSynthetic()) {
        compiled.add(describe(Member.Kind.FIELD, field.getName(), field.getModifiers(), 0));
        names.add(field.getName());
      }
    }
    for (Method method : real.getDeclaredMethods()) {
      boolean isImplied =
          real.isRecord() && Set.of("equals", "hashCode", "toString").contains(method.getName());
      if (!method.isSynthetic()
          && !isImplied
          && !method.getName().startsWith("$fillValuesFromInstance")) {
        compiled.add(
            describe(
                Member.Kind.METHOD,
                method.getName(),
                method.getModifiers(),
                method.getParameterCount()));
        names.add(method.getName());
      }
    }
    // The compiler adds parameters for enums and inner classes, and constants need no constructor.
    boolean hasPlainConstructors =
        !real.isEnum()
            && (real.getDeclaringClass() == null || type.is(Flags.STATIC))
            && !Set.of("Fields", "Columns").contains(real.getSimpleName());
    for (Constructor<?> constructor : real.getDeclaredConstructors()) {
      compiled.add(
          describe(
              Member.Kind.CONSTRUCTOR,
              Member.CONSTRUCTOR_NAME,
              constructor.getModifiers(),
              constructor.getParameterCount()));
    }
    names.add(Member.CONSTRUCTOR_NAME);
    // Plurals leave a choice of singulars, and all but the likeliest take any arguments.
    type.members().stream()
        .filter(member -> !member.is(Flags.VARARGS))
        .forEach(member -> names.add(member.name()));
    LombokChanges changes = lombok.changesTo(type);
    if (changes != null) {
      changes.added.forEach(member -> names.add(member.name()));
      assertThat(Stream.of(real.getDeclaredClasses()).map(Class::getSimpleName))
          .containsAll(changes.nested.keySet());
    }
    Set<String> foreseen = new TreeSet<>();
    names.stream()
        .flatMap(name -> lombok.membersNamed(type, name).stream())
        .filter(member -> member.kind() != Member.Kind.TYPE)
        .forEach(
            member ->
                foreseen.add(
                    describe(
                        member.kind(),
                        member.name(),
                        member.flags(),
                        member.parameters().length())));
    if (!hasPlainConstructors) {
      compiled.removeIf(member -> member.startsWith("CONSTRUCTOR"));
      foreseen.removeIf(member -> member.startsWith("CONSTRUCTOR"));
    }
    assertThat(foreseen).as(real.getName()).containsExactlyInAnyOrderElementsOf(compiled);
    for (Class<?> nested : real.getDeclaredClasses()) {
      compare(lombok, lombok.memberType(type, nested.getSimpleName()), nested);
    }
  }

  private static String describe(Member.Kind kind, String name, int flags, int parameters) {
    return kind
        + " "
        + java.lang.reflect.Modifier.toString(flags & COMPARED)
        + " "
        + name
        + "/"
        + parameters;
  }

  private static SymbolTable viewOf(Workbench bench) throws IOException {
    Path path = bench.sources.resolve("demo/Sample.java");
    FileFacts facts =
        FactsReader.read(List.of(SourceText.decode(Files.readAllBytes(path), bench.encoding)))
            .get(0);
    List<SourceFile> files = List.of(new SourceFile(path, SourceFile.NO_FINGERPRINT, facts));
    Options options = Given.options(bench.options);
    SymbolIndex index =
        new SymbolIndex(
            bench.compilation(),
            new Libraries(
                new Cache(options.get(Option.CACHE_DIRECTORY)), new Workers(1), warning -> {}),
            root -> new SourceLibrary(root, files, Workers.forThisMachine()),
            FileStore.disk(),
            new GitHistory(null, null, warning -> {}));
    return SymbolTable.of(
        index,
        MoveTable.EMPTY,
        table -> new Lombok(table, new LombokConfigs(LombokMembersTest::read)));
  }

  private static Optional<byte[]> read(Path file) {
    try {
      return Optional.of(Files.readAllBytes(file));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
