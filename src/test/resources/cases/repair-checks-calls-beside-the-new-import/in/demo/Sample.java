package demo;

import static org.tests.Check.present;
import static org.tests.five.Checks.present;

class Sample {
  void run(String owner) {
    present("needs an owner", owner);
  }
}
