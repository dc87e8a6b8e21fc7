package dev.javaimports.report;

import static dev.javaimports.report.Samples.change;
import static dev.javaimports.report.Samples.changed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.engine.result.Change;
import dev.javaimports.git.Checkout;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnifiedDiffTest {
  private Checkout sandbox;
  private Checkout repo;

  @BeforeEach
  void createRepository(@TempDir Path temporary) {
    sandbox = Checkout.sandbox(temporary);
    repo = sandbox.init("repo");
  }

  @Test
  void hasTheHunksThatGitWouldWrite() {
    String before = lines(30, n -> "line " + n).strip();
    String after = before.replace("line 1\n", "").replace("line 8\n", "eight\n") + "\nend";

    String ours = text(change(before, after));

    repo.write("A.java", before);
    repo.commit();
    repo.write("A.java", after);
    String theirs = repo.git("diff").replaceAll("(?m)^(@@.*@@).*", "$1") + "\n";
    assertThat(ours).isEqualTo(theirs.substring(theirs.indexOf("--- ")));
  }

  @Test
  void gitAppliesItInEveryEncodingAndWithEveryLineEnd() {
    Map<String, Change> changes = new HashMap<>();
    Samples.changes().forEach(change -> changes.put(changes.size() + ".java", change));

    assertApplies(repo, changes);
  }

  @Test
  void gitAppliesItToOddNames() {
    Map<String, Change> changes = new HashMap<>();
    for (String name :
        List.of("a b/c d", "Größe名", "q\"\\", "t\tn\nr\r", "\033[1m", "-x", " lead", "##[x]")) {
      changes.put(name + ".java", change("a\n", "b\n"));
    }

    assertApplies(repo, changes);
  }

  @Test
  void gitAppliesItBelowTheRootAndWhereItConvertsLineEnds() {
    repo.git("config", "core.autocrlf", "true");

    assertApplies(repo.in("app"), Map.of("A.java", change("a\r\nb\r\n", "a\r\nc\r\n")));
  }

  @Test
  void aFiveMegabyteFileCanChangeOnEveryLine() {
    String line = "int field%d = 0; // a generated line of fifty bytes";
    Change reindented =
        change(
            lines(100_000, n -> "\t" + line.replace("%d", "" + n)),
            lines(100_000, n -> n % 50 == 0 ? "" : "  " + line.replace("%d", "" + n)));

    assertApplies(repo, Map.of("A.java", reindented));
  }

  @Test
  void smallChangesToALongFileStaySmall() {
    for (int distinctLines : List.of(7, 100_000)) {
      String body = lines(100_000, n -> "line " + n % distinctLines);

      assertThat(text(change("old\n" + body + "old\n", "new\n" + body)).lines()).hasSize(13);
    }
  }

  @Test
  void isEmptyWithoutAChange() {
    assertThat(UnifiedDiff.of(Samples.unchanged(repo.path("A.java")), repo.folder())).isEmpty();
  }

  private void assertApplies(Checkout folder, Map<String, Change> changes) {
    ByteArrayOutputStream patch = new ByteArrayOutputStream();
    changes.forEach(
        (name, change) -> {
          Path file = folder.write(name, change.before());
          patch.writeBytes(UnifiedDiff.of(changed(file, change), folder.folder()));
        });

    folder.git("apply", sandbox.write("patch", patch.toByteArray()).toString());

    changes.forEach((name, change) -> assertThat(folder.bytes(name)).isEqualTo(change.after()));
  }

  private String text(Change change) {
    return new String(UnifiedDiff.of(changed(repo.path("A.java"), change), repo.folder()), UTF_8);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }
}
