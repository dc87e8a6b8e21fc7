package demo;

import static org.five.Checks.*;

class Same {
  void run(String text) {
    equal(text, "a");
    present(text);
    starts(text, 'a');
    fails(Error.class, () -> {});
  }
}
