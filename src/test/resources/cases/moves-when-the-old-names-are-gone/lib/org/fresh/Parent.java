package org.fresh;

public class Parent {
  public int max(int one, int other) {
    return one;
  }
}
