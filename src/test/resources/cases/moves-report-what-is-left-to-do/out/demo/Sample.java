package demo;

import demo.five.Test;
import org.four.Rule;

class Sample {
  @Rule String name = "org.four.text.Words";
  String path = "/org/four/text/words.txt";
  String key = "org.four.text.Words"; // javaimports:keep
  String other = "org.four.Rule org.four.textile";

  @Test(timeout = 5)
  void runs() {}
}
