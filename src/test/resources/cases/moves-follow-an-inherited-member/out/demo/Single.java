package demo;

import static org.kit.Checks.that;
import static org.kit.Matchers.any;
import static org.kit.Mocks.same;

class Single {
  void run() {
    that(any() == null);
    same(1);
  }
}
