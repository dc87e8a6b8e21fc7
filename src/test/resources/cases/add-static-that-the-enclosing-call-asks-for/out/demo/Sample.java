package demo;

import static match.Check.check;
import static match.Matchers.endsWith;
import static match.Matchers.not;
import static mocks.Mocks.verify;

class Sample {
  void test(Runnable mock, String name) {
    verify(mock).run();
    check(name, not(endsWith("x")));
  }
}
