package demo;

import java.util.function.Supplier;
import org.four.Before;
import org.four.Box; // NOPMD

/**
 * Before noon, {@link Before} fills a {@link Box#Box() Box} with {@link org.four.Box.Lid}.
 *
 * @see #fill(Box)
 */
class Sample extends Box<Box.Lid> {
  Supplier<Box<String>> maker = Box::new;
  org.four.Box<String>[] full;
  Class<?> type = Box.class;
  String label = "Box";

  /// Fills a [Box], or [another][org.four.Box], and no `Box`.
  @Before
  int fill(Box<?> box) {
    // @formatter:off
    Object other = new Box<Box.Lid>() {};
    // @formatter:on
    return other instanceof Box<?> ? Box.SIZE : SIZE;
  }

  int hidden(int[] Box) {
    return Box.length;
  }

  <Before> Before generic(Before value) {
    return value;
  }
}
