package demo;

import static org.five.Checks.starts;
import static org.four.Check.dropped;
import static org.four.Check.equal;
import static org.four.Check.present;

class Changed {
  void run(String text, String[] texts) {
    equal("same", text, "a");
    equal(texts, texts);
    present("needed", text);
    dropped(text);
    starts(text, 'a');
  }
}
