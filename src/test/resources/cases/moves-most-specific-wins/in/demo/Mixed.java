package demo;

import static org.kit.Check.that;

import org.kit.*;

class Mixed {
  void run(Tool tool, Kept kept, Orphan orphan) {
    that(tool);
  }
}
