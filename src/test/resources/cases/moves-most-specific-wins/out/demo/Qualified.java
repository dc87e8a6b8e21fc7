package demo;

import java.util.function.Consumer;
import org.kit.next.Checks;
import org.kit.next.Tool;
import org.kit.next.sub.Part;
import org.match.Match;

/** Uses {@link Match#assertThat}. */
class Qualified {
  Consumer<Part> check = Match::assertThat;

  void run(Tool tool) {
    Checks.holds(true);
    Match.<Tool>assertThat(tool);
    org.match.Match.assertThat(tool);
  }
}
