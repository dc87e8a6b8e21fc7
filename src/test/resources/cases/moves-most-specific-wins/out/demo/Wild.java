package demo;

import static org.kit.next.Checks.*;
import static org.match.Match.assertThat;

import org.kit.next.*;

class Wild {
  void run(Tool tool) {
    holds(true);
    assertThat(tool);
  }
}
