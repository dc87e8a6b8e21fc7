package demo;

import demo.api.Limits;
import demo.api.State;
import demo.old.Item;

/// Holds an [demo.old.Item], or [two][demo.old.Item#toString()].
class Sample {
  Item item;
  int most = Limits.MOST + demo.api.Limits.MOST;
  Object state = State.OPEN;
}
