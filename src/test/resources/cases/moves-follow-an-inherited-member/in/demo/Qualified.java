package demo;

import org.kit.Mocks;

/** Calls {@link Mocks#anyObject()}. */
class Qualified {
  void run() {
    Mocks.gone(org.kit.Mocks.anyObject() == null);
    Mocks.same(Mocks.LIMIT);
    Mocks.reset();
  }
}
