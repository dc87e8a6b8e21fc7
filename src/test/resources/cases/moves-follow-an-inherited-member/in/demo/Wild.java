package demo;

import static org.kit.Mocks.*;

class Wild {
  void run() {
    gone(anyObject() == null);
    same(LIMIT);
  }
}
