package org.five;

public class Crate<T> {
  public static final int SIZE = 1;

  public Crate() {}

  public static class Lid {}
}
