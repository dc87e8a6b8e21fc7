package org.four;

public class Pair {
  public Pair(String name, Object value) {}
}
