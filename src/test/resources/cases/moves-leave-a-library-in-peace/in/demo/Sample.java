package demo;

import org.four.Assert;
import org.four.Maybe;
import org.four.Test;

class Sample {
  @Test
  void runs(Maybe<String> name) {
    Assert.that(name != null);
  }
}
