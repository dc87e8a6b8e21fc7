package dev.javaimports.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Output that a sound git and repository never give. The other tests cover real output. */
class GitOutputTest {
  private static final String ID = "0123456789".repeat(4);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "100644 blob ID\tcut short",
        "100644 blob ID no tab|",
        "100644 ID\ta|",
        "999999 blob ID\ta|",
        "100644 blob 12\ta|",
        "100644 blob ID\t|",
        "100644 blob ID\t../outside|",
        "100644 blob ID\t/absolute|"
      })
  void aDamagedTreeIsAnError(String output) {
    assertThatThrownBy(() -> GitOutput.tree(expand(output)))
        .isInstanceOf(GitException.class)
        .hasMessageContaining("git fsck");
  }

  @ParameterizedTest
  @ValueSource(strings = {":100644 100644 ID ID M|", ":100644 100644 ID ID R90|old|new|", "|a|"})
  void aDamagedDiffIsAnError(String output) {
    assertThatThrownBy(() -> GitOutput.differences(expand(output)))
        .isInstanceOf(GitException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ID tree 0\n\n", "ID blob -1\n", "ID blob 99999999999\nab\n"})
  void aDamagedBlobIsAnError(String output) {
    assertThatIOException()
        .isThrownBy(
            () -> GitOutput.blob(new ByteArrayInputStream(expand(output).getBytes(ISO_8859_1))));
  }

  @Test
  void repeatedSlashesInANonAsciiLinkTargetCountOnce() {
    Path top = Path.of("top").toAbsolutePath();

    assertThat(GitPaths.resolve(top, "\u00ff//")).isEqualTo(GitPaths.resolve(top, "\u00ff"));
  }

  private static String expand(String output) {
    return output.replace("ID", ID).replace('|', '\0');
  }
}
