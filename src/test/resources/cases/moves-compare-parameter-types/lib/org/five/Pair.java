package org.five;

public class Pair {
  public Pair(Object value, String name) {}
}
