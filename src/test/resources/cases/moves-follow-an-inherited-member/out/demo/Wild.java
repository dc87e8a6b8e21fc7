package demo;

import static org.kit.Checks.MOST;
import static org.kit.Checks.that;
import static org.kit.Matchers.any;
import static org.kit.Mocks.*;

class Wild {
  void run() {
    that(any() == null);
    same(MOST);
  }
}
