package demo;

import java.util.function.Supplier;
import org.five.BeforeEach;
import org.five.Crate; // NOPMD

/**
 * Before noon, {@link BeforeEach} fills a {@link Crate#Crate() Box} with {@link org.five.Crate.Lid}.
 *
 * @see #fill(Crate)
 */
class Sample extends Crate<Crate.Lid> {
  Supplier<Crate<String>> maker = Crate::new;
  org.five.Crate<String>[] full;
  Class<?> type = Crate.class;
  String label = "Box";

  /// Fills a [Crate], or [another][org.five.Crate], and no `Box`.
  @BeforeEach
  int fill(Crate<?> box) {
    // @formatter:off
    Object other = new Crate<Crate.Lid>() {};
    // @formatter:on
    return other instanceof Crate<?> ? Crate.SIZE : SIZE;
  }

  int hidden(int[] Box) {
    return Box.length;
  }

  <Before> Before generic(Before value) {
    return value;
  }
}
