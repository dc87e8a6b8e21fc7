package demo;

import org.lib.Base;
import org.lib.Color;

class Sample extends Base {
  int weight(Color color) {
    switch (color) {
      case RED:
        return MAX;
      default:
        return Color.RED.ordinal();
    }
  }
}
