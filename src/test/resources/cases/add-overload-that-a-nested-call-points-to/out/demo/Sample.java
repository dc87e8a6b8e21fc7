package demo;

import static fluent.Fluent.check;
import static match.Check.check;
import static match.Matchers.blank;

class Sample {
  void test(String name) {
    check(name).isNull();
    check(name, blank());
  }
}
