package dev.javaimports.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.engine.result.Mode;
import dev.javaimports.engine.result.Progress;
import dev.javaimports.engine.run.Job;
import dev.javaimports.engine.run.Run;
import dev.javaimports.files.FileStore;
import dev.javaimports.options.Layer;
import dev.javaimports.support.Workers;
import dev.javaimports.testing.Given;
import dev.javaimports.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A run reads what its answers rest on, and sees the other files as they were when it began. */
class OnDemandTest {
  /** Longer than the two seconds after which a file's times are trusted. */
  private static final long SETTLING_MILLIS = 2_200;

  private final Set<String> readWhole = new ConcurrentSkipListSet<>();
  private final Set<String> readAtStart = new ConcurrentSkipListSet<>();
  private Workbench bench;
  private Path cart;

  private final class WatchedDisk implements FileStore {
    @Override
    public List<Path> list(Path directory, Consumer<String> warnings) {
      return FileStore.disk().list(directory, warnings);
    }

    @Override
    public long stampOf(Path file) {
      return FileStore.disk().stampOf(file);
    }

    @Override
    public byte[] read(Path file) throws IOException {
      readWhole.add(file.getFileName().toString());
      return FileStore.disk().read(file);
    }

    @Override
    public Optional<byte[]> find(Path file) throws IOException {
      return FileStore.disk().find(file);
    }

    @Override
    public int readStart(Path file, byte[] buffer) throws IOException {
      readAtStart.add(file.getFileName().toString());
      return FileStore.disk().readStart(file, buffer);
    }
  }

  @BeforeEach
  void writeProject(@TempDir Path folder) throws IOException {
    bench = new Workbench(folder);
    bench.write("base/Base.java", "package base;\npublic class Base { public class Line {} }\n");
    bench.write("shop/Purse.java", "package shop;\nclass Purse {}\nclass Currenzy {}\n");
    for (int i = 0; i < 30; i++) {
      bench.write("far/Far" + i + ".java", "package far;\npublic class Far" + i + " {}\n");
    }
    writeCart("Line line; String name;");
  }

  private void writeCart(String members) throws IOException {
    cart =
        bench.write(
            "shop/Cart.java",
            "package shop;\n\nimport base.Base;\n\nclass Cart extends Base { " + members + " }\n");
  }

  private List<String> checkCart() {
    readWhole.clear();
    readAtStart.clear();
    return bench.messages(bench.run(Mode.CHECK, new WatchedDisk(), cart::equals));
  }

  @Test
  void anIntactFileNeedsOnlyItsPackageAndItsSupertypesWhole() {
    assertThat(checkCart()).isEmpty();
    assertThat(readWhole).containsExactly("Base.java", "Cart.java", "Purse.java");
  }

  @Test
  void aFileOutsideItsPackagesFolderIsSeen() throws IOException {
    writeCart("Currency coin;");
    assertThat(checkCart()).singleElement().asString().contains("java.util.Currency");
    bench.write("far/Coins.java", "package shop;\nclass Currency {}\n");
    assertThat(checkCart()).isEmpty();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSettledFileIsReadAgainOnlyWhenItChanges() throws IOException, InterruptedException {
    writeCart("Far7 far; Currency coin;");
    Thread.sleep(SETTLING_MILLIS);
    List<String> first = checkCart();
    assertThat(first).hasSize(2);

    assertThat(checkCart()).isEqualTo(first);
    assertThat(readAtStart).isEmpty();
    assertThat(readWhole).containsExactly("Cart.java");

    // Size, inode and modification time all stay.
    Path purse = bench.sources.resolve("shop/Purse.java");
    FileTime time = Files.getLastModifiedTime(purse);
    Files.writeString(purse, Files.readString(purse).replace("Currenzy", "Currency"));
    Files.setLastModifiedTime(purse, time);
    Thread.sleep(SETTLING_MILLIS);
    assertThat(checkCart()).singleElement().asString().contains("far.Far7");
    assertThat(readWhole).containsExactly("Cart.java", "Purse.java");
  }

  @Test
  void aFileThatCouldChangeWithinTheSameTickHasNoStamp() throws IOException {
    Files.setLastModifiedTime(cart, FileTime.from(Instant.now().plusSeconds(3_600)));
    assertThat(FileStore.disk().stampOf(cart)).isEqualTo(FileStore.NO_STAMP);
  }

  @Test
  void aBrokenNeighbourDoesNotSpoilTheTypeCheck() throws IOException {
    bench.write("shop/Purse.java", "package shop;\nclass Purse { int = ; }\n");
    writeCart(
        "Purse purse; java.sql.ResultSet rows;"
            + " void put(java.sql.PreparedStatement it) throws Exception { it.setDate(1, new Date(0L)); }");
    assertThat(checkCart()).singleElement().asString().contains("java.sql.Date");
  }

  /** Another module may be the first to need more of the file than its start. */
  @Test
  void aFileThatTheRunHasRewrittenIsSeenAsItWas() throws IOException {
    bench.write("far/Far0.java", "package far;\n\nimport java.sql.Date;\n\npublic class Far0 {}\n");
    Path far = bench.sources.resolve("far/Far0.java");
    Path near = bench.write("far/Near.java", "package far;\n\nclass Near { Date a; }\n");
    bench.options.put("explain", "true");
    Layer options = Given.options(bench.options).layer;
    Function<Path, List<Job>> jobs =
        file ->
            List.of(
                new Job(
                    bench.sources,
                    Set.of(file),
                    options,
                    (some, encoding) -> List.of(bench.compilation()),
                    new Job.Style() {},
                    false));
    Run run = new Run(FileStore.disk(), new Workers(1));
    List<String> before =
        run.process(jobs.apply(near), Mode.CHECK, Progress.NONE).files().get(0).explanations();

    run.process(jobs.apply(far), Mode.FIX, Progress.NONE);

    assertThat(far).content().doesNotContain("java.sql");
    assertThat(
            run.process(jobs.apply(near), Mode.CHECK, Progress.NONE).files().get(0).explanations())
        .isEqualTo(before)
        .isNotEqualTo(
            bench.run(Mode.CHECK, FileStore.disk(), near::equals).files().get(0).explanations());
  }
}
