package demo;

import org.tools.Tool;

class Sample {
  void use(Tool tool) {
    tool.run();
  }
}
