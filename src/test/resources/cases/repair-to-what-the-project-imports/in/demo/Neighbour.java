package demo;

import org.frame.Atomic;
import org.specs.Nullable;

class Neighbour {
  @Nullable @Atomic String name;
}
