package demo;

import demo.api.State;
import demo.stock.Item;
import demo.stock.Quota;

/// Holds an [demo.stock.Item], or [two][demo.stock.Item#toString()].
class Sample {
  Item item;
  int most = Quota.MOST + demo.stock.Quota.MOST;
  Object state = State.OPEN;
}
