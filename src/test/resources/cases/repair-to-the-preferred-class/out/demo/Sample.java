package demo;

import org.zeta.Tool;

class Sample {
  void use(Tool tool) {
    tool.run();
  }
}
