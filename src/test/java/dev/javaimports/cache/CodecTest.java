package dev.javaimports.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class CodecTest {
  enum Colour {
    RED,
    GREEN
  }

  record Tree(String name, List<Tree> children, Tree favourite) {}

  record All(
      int none,
      long wide,
      boolean flag,
      Colour colour,
      Path path,
      Path noPath,
      Map<String, List<Integer>> table,
      Tree tree) {}

  record Outer(ByteBuffer later, Pattern pattern) {}

  @Test
  void givesBackEveryKindOfComponent() {
    Tree leaf = new Tree("läuft", List.of(), null);
    All all =
        new All(
            -1,
            Long.MIN_VALUE,
            true,
            Colour.GREEN,
            Path.of("a", "b"),
            null,
            Map.of("", List.of(0, 1 << 30)),
            new Tree("", List.of(leaf, leaf), leaf));

    assertThat(Codec.decode(All.class, Codec.encode(all))).isEqualTo(all);
  }

  @Test
  void leavesABlockToBeDecodedLater() {
    Tree leaf = new Tree("leaf", List.of(), null);

    Outer outer =
        Codec.decode(
            Outer.class, Codec.encode(new Outer(Codec.encode(leaf), Pattern.compile("a+"))));

    assertThat(outer.pattern().pattern()).isEqualTo("a+");
    assertThat(Codec.decode(Tree.class, outer.later())).isEqualTo(leaf);
  }
}
