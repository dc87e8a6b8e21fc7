package dev.javaimports.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.javaimports.testing.Mutations;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fuzzes the readers of git's output. */
class DamagedOutputTest {
  private static final String ID = "0123456789".repeat(4);
  private static final Path TOP = Path.of("top").toAbsolutePath();
  private static final List<String> SNIPPETS =
      List.of("\0", "\t", "\n", " ", "/", "../", "/..", ".", ":", "0", "9", "-", "%", "\u00ff");

  @ParameterizedTest
  @ValueSource(strings = {"files", "index", "tree", "diff"})
  void aListGivesNamesInsideTheWorkTreeOrIsRefused(String kind) {
    String sound =
        switch (kind) {
          case "files" -> "src/A.java|nested/|b c.java|";
          case "index" -> "100644 ID 0\tsrc/A.java|120000 ID 0\tlink|160000 ID 0\tsub|";
          case "tree" -> "100644 blob ID\tsrc/A.java|160000 commit ID\tsub|";
          default -> ":100644 100644 ID ID M|src/A.java|:000000 120000 ID ID A|link|";
        };
    String output = sound.replace("ID", ID).replace('|', '\0');
    Random random = new Random(1);
    int read = 0;
    for (int i = 0; i < Mutations.ROUNDS * 5; i++) {
      String damaged = Mutations.of(output, output.length(), SNIPPETS, random);
      try {
        for (String name : namesIn(kind, damaged)) {
          assertThat(GitPaths.resolve(TOP, name)).as(damaged).startsWithRaw(TOP).isNotEqualTo(TOP);
          read++;
        }
      } catch (GitException e) {
        assertThat(e).hasMessageContaining("git fsck");
      }
    }
    assertThat(read).isPositive();
  }

  @Test
  void aBlobHasItsAnnouncedSizeOrIsRefused() {
    String output = ID + " blob 11\nclass A {}\n\n";
    Random random = new Random(1);
    int read = 0;
    for (int i = 0; i < Mutations.ROUNDS * 5; i++) {
      String damaged = Mutations.of(output, output.length(), SNIPPETS, random);
      try {
        byte[] content =
            GitOutput.blob(new ByteArrayInputStream(damaged.getBytes(ISO_8859_1)))
                .orElseThrow(IOException::new);
        assertThat(damaged).containsPattern(" blob 0*" + content.length + "\n");
        read++;
      } catch (IOException e) {
        assertThat(e).hasMessageContaining("git fsck");
      }
    }
    assertThat(read).isPositive();
  }

  private static List<String> namesIn(String kind, String output) {
    return switch (kind) {
      case "files" -> GitOutput.names(output);
      case "index" -> GitOutput.index(output).stream().map(GitOutput.Entry::name).toList();
      case "tree" -> GitOutput.tree(output).stream().map(GitOutput.Entry::name).toList();
      default -> GitOutput.differences(output).stream().map(GitOutput.Difference::name).toList();
    };
  }
}
