package org.kit;

public class Checks {
  public static final int MOST = 1;

  public static void that(boolean holds) {}

  public static void same(int value) {}
}
