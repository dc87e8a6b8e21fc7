package demo;

import java.util.Vector;

class Single {
  Vector<String> items = new Vector<>();
}
