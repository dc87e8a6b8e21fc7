package demo;

import org.four.Pair;

class Built {
  Pair pair = new Pair("name", "value");
}
