package demo;

import static org.four.Check.*;

class Same {
  void run(String text) {
    equal(text, "a");
    present(text);
    starts(text, 'a');
    fails(Error.class, () -> {});
  }
}
