package demo;

import old.annotation.Nullable;
import ex.store.Entity;
import ex.tx.Atomic;

class Sample {
  @Nullable @Atomic @Entity String name;
}
