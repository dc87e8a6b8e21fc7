package demo;

import static org.kit.Check.*;

import org.kit.*;

class Wild {
  void run(Tool tool) {
    holds(true);
    that(tool);
  }
}
