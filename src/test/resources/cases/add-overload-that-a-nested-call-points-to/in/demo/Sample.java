package demo;

import static fluent.Fluent.check;

class Sample {
  void test(String name) {
    check(name).isNull();
    check(name, blank());
  }
}
