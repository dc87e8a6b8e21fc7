package org.kit;

public class Mocks extends Matchers {
  public static void reset() {}

  public static void same(int value) {}
}
