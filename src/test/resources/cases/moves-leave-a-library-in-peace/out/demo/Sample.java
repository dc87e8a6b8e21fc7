package demo;

import demo.match.Match;
import java.util.Optional;
import org.four.Test;

class Sample {
  @Test
  void runs(Optional<String> name) {
    Match.that(name != null);
  }
}
