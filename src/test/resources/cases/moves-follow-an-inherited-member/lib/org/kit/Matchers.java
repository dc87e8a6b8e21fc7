package org.kit;

public class Matchers {
  public static final int LIMIT = 1;

  public static Object anyObject() {
    return null;
  }

  public static Object any() {
    return null;
  }

  public static void same(int value) {}
}
