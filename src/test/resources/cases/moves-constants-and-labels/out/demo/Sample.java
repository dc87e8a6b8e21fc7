package demo;

import org.lib.Base;
import org.lib.Color;

class Sample extends Base {
  boolean isWarm(Color[] colors) {
    return switch (colors[0]) {
      case CRIMSON -> true;
      default -> false;
    };
  }

  int weight(Color color) {
    switch (color) {
      case CRIMSON:
        return MOST;
      default:
        return Color.CRIMSON.ordinal();
    }
  }
}
