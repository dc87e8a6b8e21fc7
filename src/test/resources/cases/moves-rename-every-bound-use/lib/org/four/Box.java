package org.four;

public class Box<T> {
  public static final int SIZE = 1;

  public Box() {}

  public static class Lid {}
}
