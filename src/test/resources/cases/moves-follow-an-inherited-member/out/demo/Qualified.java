package demo;

import org.kit.Checks;
import org.kit.Matchers;
import org.kit.Mocks;

/** Calls {@link Matchers#any()}. */
class Qualified {
  void run() {
    Checks.that(org.kit.Matchers.any() == null);
    Mocks.same(Checks.MOST);
    Mocks.reset();
  }
}
