package demo;

import static mocks.Mocks.verify;

class Sample {
  void test(Runnable mock, String name) {
    verify(mock).run();
    check(name, not(endsWith("x")));
  }
}
