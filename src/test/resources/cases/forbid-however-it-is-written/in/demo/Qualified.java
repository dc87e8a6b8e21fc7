package demo;

import demo.internal.Secret;

class Qualified {
  /** Unlike {@link java.util.Vector}. */
  java.util.Vector<Secret> items;

  void stop(Qualified java) {
    System.gc();
    System.exit(1);
  }
}
