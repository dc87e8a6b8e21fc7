package demo;

import static org.kit.Mocks.anyObject;
import static org.kit.Mocks.gone;
import static org.kit.Mocks.same;

class Single {
  void run() {
    gone(anyObject() == null);
    same(1);
  }
}
