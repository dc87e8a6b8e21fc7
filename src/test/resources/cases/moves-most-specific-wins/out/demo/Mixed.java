package demo;

import static org.match.Match.assertThat;

import org.kit.*;
import org.kit.next.Tool;

class Mixed {
  void run(Tool tool, Kept kept, Orphan orphan) {
    assertThat(tool);
  }
}
