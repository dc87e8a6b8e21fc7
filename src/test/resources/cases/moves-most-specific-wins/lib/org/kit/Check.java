package org.kit;

public class Check {
  public static void holds(boolean value) {}

  public static <T> void that(T value) {}
}
