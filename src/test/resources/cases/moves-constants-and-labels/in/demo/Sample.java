package demo;

import org.lib.Base;
import org.lib.Color;

class Sample extends Base {
  boolean isWarm(Color[] colors) {
    return switch (colors[0]) {
      case RED -> true;
      default -> false;
    };
  }

  int weight(Color color) {
    switch (color) {
      case RED:
        return MAX;
      default:
        return Color.RED.ordinal();
    }
  }
}
