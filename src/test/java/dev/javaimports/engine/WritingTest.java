package dev.javaimports.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.contentOf;

import dev.javaimports.engine.result.FileResult;
import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.Progress;
import dev.javaimports.engine.result.Results;
import dev.javaimports.files.FileStore;
import dev.javaimports.options.Options;
import dev.javaimports.testing.Given;
import dev.javaimports.testing.Runner;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class WritingTest {
  private static final String DIRTY = "import java.io.File;\n\nclass Sample {}\n";
  private static final String CLEAN = "class Sample {}\n";

  private Workbench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @Test
  void keepsPermissions() throws IOException {
    Path file =
        Files.setPosixFilePermissions(
            bench.write("Sample.java", DIRTY), PosixFilePermissions.fromString("rwxr-----"));
    bench.fix();
    assertThat(file).hasContent(CLEAN);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxr-----");
  }

  @Test
  void writesThroughLinksOnce() throws IOException {
    Path real = Files.writeString(bench.directory.resolve("Real.java"), DIRTY);
    List<Path> links = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      links.add(
          Files.createSymbolicLink(
              Files.createDirectories(bench.sources.resolve("p" + i)).resolve("Sample.java"),
              real));
    }
    assertThat(bench.fix().files()).hasSize(40).noneMatch(FileResult::hasFailed);
    assertThat(real).hasContent(CLEAN);
    assertThat(links).allMatch(Files::isSymbolicLink);
  }

  @Test
  void doesNotWriteAnUnchangedFile() throws IOException {
    Path file =
        Files.setLastModifiedTime(bench.write("Sample.java", CLEAN), FileTime.fromMillis(1_000));
    bench.fix();
    assertThat(Files.getLastModifiedTime(file).toMillis()).isEqualTo(1_000);
  }

  @Test
  void reportsAReadOnlyFileAndFixesTheOthers() throws IOException {
    Path locked =
        Files.setPosixFilePermissions(
            bench.write("a/Sample.java", DIRTY), PosixFilePermissions.fromString("r--r--r--"));
    Path other = bench.write("b/Sample.java", DIRTY);
    assertThat(bench.messages(bench.fix()).get(0))
        .startsWith("a/Sample.java")
        .contains("permission denied", "writable");
    assertThat(locked).hasContent(DIRTY);
    assertThat(other).hasContent(CLEAN);
  }

  /** An editor saves the file once a stage has ended. */
  @ParameterizedTest
  @ValueSource(strings = {"read", "edit"})
  void doesNotOverwriteAnEditMadeMeanwhile(String stage) throws IOException {
    Path file = bench.write("Sample.java", DIRTY);
    Results result = fixWhileAnotherWrites(file, DIRTY + "// saved", stage);
    assertThat(bench.messages(result))
        .singleElement()
        .asString()
        .contains("changed during this run");
    assertThat(file).hasContent(DIRTY + "// saved");
  }

  /** Another run makes the same fix once a stage has ended. */
  @ParameterizedTest
  @ValueSource(strings = {"read", "edit"})
  void succeedsIfTheFileGetsTheWantedContentMeanwhile(String stage) throws IOException {
    Path file = bench.write("Sample.java", DIRTY);
    Results result = fixWhileAnotherWrites(file, CLEAN, stage);
    assertThat(result.files()).hasSize(1).noneMatch(FileResult::hasFailed);
    assertThat(file).hasContent(CLEAN);
  }

  @Test
  void writesNothingUntilEveryFileIsEdited() throws IOException {
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      files.add(bench.write("p" + i + "/Sample.java", DIRTY));
    }
    List<String> contents = new ArrayList<>();
    fixAndAfter("edit", () -> files.forEach(file -> contents.add(contentOf(file.toFile()))));
    assertThat(contents).hasSize(40).containsOnly(DIRTY);
    assertThat(files).allSatisfy(file -> assertThat(file).hasContent(CLEAN));
  }

  @Test
  void anInternalErrorNamesItsFileAndSparesTheOthers() throws IOException {
    Path unlucky = bench.write("a/Sample.java", DIRTY);
    Path other = bench.write("b/Sample.java", DIRTY);
    FileStore failing =
        new FileStore() {
          @Override
          public List<Path> list(Path directory, Consumer<String> warnings) {
            return FileStore.disk().list(directory, warnings);
          }

          @Override
          public byte[] read(Path file) throws IOException {
            if (file.equals(unlucky)) {
              throw new IllegalStateException("unforeseen");
            }
            return FileStore.disk().read(file);
          }
        };
    assertThat(bench.messages(bench.run(Mode.FIX, failing)).get(0))
        .startsWith("a/Sample.java")
        .contains("internal error", "unforeseen", "report this bug");
    assertThat(unlucky).hasContent(DIRTY);
    assertThat(other).hasContent(CLEAN);
  }

  @Test
  void writesBesideTheFileWhenTheCacheIsOfNoUseAndSweepsOldDrafts() throws IOException {
    bench.options.put(
        "cacheDirectory", Files.createFile(bench.directory.resolve("not-a-folder")).toString());
    bench.write("Sample.java", DIRTY);
    bench.write(".javaimports-1000-5eed.draft", "abandoned");
    // Another run has just copied this one from an old source, and so it has that file's time.
    String fresh = ".javaimports-" + Long.MAX_VALUE / 10 + "-5eed.draft";
    for (String name : List.of(fresh, ".javaimports-notes", ".javaimports-1000")) {
      Files.setLastModifiedTime(bench.write(name, "kept"), FileTime.fromMillis(1_000));
    }
    bench.fix();
    assertThat(Workbench.comparable(Workbench.filesIn(bench.sources)))
        .containsEntry("Sample.java", CLEAN)
        .containsOnlyKeys("Sample.java", fresh, ".javaimports-notes", ".javaimports-1000");
  }

  @Test
  void warnsOnceOfALinkLoop() throws IOException {
    Path file = bench.write("a/Sample.java", DIRTY);
    Path loop = Files.createSymbolicLink(bench.sources.resolve("a/loop"), bench.sources);
    assertThat(bench.fix().warnings()).singleElement().asString().startsWith(loop.toString());
    assertThat(file).hasContent(CLEAN);
  }

  private Results fixWhileAnotherWrites(Path file, String text, String stage) {
    return fixAndAfter(
        stage,
        () -> assertThatCode(() -> Files.writeString(file, text)).doesNotThrowAnyException());
  }

  private Results fixAndAfter(String stage, Runnable step) {
    Progress progress =
        new Progress() {
          @Override
          public void stageFinished(String finished) {
            if (finished.equals(stage)) {
              step.run();
            }
          }
        };
    Options options = Given.options(bench.options);
    Runner engine = new Runner(FileStore.disk());
    return engine.run(bench.compilation(), options, file -> true, Mode.FIX, progress);
  }
}
