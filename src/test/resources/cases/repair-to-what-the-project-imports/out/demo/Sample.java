package demo;

import ee.store.Entity;
import ee.tx.Atomic;
import org.specs.Nullable;

class Sample {
  @Nullable @Atomic @Entity String name;
}
