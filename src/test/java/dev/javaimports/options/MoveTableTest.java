package dev.javaimports.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.javaimports.support.UsageException;
import dev.javaimports.testing.Given;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoveTableTest {
  @TempDir Path folder;

  private MoveTable parse(String value) {
    return Given.options(Map.of("moves", value), folder).get(Option.MOVES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.b=c | a.b.d.E | c.d.E",
        "a.b=c | a.bc.E | a.bc.E",
        "a.*=b.*, a.E=c.F | a.E.G | c.F.G",
        "a.E#f=c.F#g | a.E.f | c.F.g",
        "a=a.next | a.next.E | a.next.E",
        "a=b, a.E=a.E | a.E | a.E",
        "a=b, b.E=c.F | a.E | c.F",
      })
  void theMostSpecificMoveWinsAndMovesChain(String moves, String name, String expected) {
    assertThat(parse(moves).newNameOf(name)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.B= | no move",
        "=a.B | no move",
        "a=b=c | no move",
        "a.*.B=c | no move",
        "a.B=c.D, a.B=c.E | already moves",
        "a.B=c.D, c.D=a.B | circle",
        "a.B->c.D | OLD=NEW"
      })
  void aMalformedMoveIsAnError(String moves, String cause) {
    assertThatThrownBy(() -> parse(moves))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("option moves", cause);
  }

  @Test
  void aFileHasAMoveOnEachLine() throws IOException {
    Path file =
        Files.writeString(folder.resolve("moves.txt"), "\uFEFF# ours\r\n a.B = c.D # why\r\n\r\n");
    assertThat(parse("moves.txt, e=f").newNames()).isEqualTo(Map.of("a.B", "c.D", "e", "f"));

    Files.writeString(file, "a.B=c.D\na.C c.E\n");
    assertThatThrownBy(() -> parse("moves.txt"))
        .hasMessageStartingWith(file + ":2: this is no move");
  }
}
