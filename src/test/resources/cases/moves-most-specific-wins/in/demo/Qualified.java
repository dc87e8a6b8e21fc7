package demo;

import java.util.function.Consumer;
import org.kit.Check;
import org.kit.Tool;
import org.kit.sub.Part;

/** Uses {@link Check#that}. */
class Qualified {
  Consumer<Part> check = Check::that;

  void run(Tool tool) {
    Check.holds(true);
    Check.<Tool>that(tool);
    org.kit.Check.that(tool);
  }
}
