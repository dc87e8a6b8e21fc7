package demo;

import static org.four.Check.dropped;
import static org.four.Check.equal;
import static org.four.Check.present;
import static org.four.Check.starts;

class Changed {
  void run(String text, String[] texts) {
    equal("same", text, "a");
    equal(texts, texts);
    present("needed", text);
    dropped(text);
    starts(text, 'a');
  }
}
