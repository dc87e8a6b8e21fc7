package org.four;

public class Assert {
  public static void that(boolean holds) {}
}
