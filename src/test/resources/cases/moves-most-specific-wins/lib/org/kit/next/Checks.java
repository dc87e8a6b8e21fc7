package org.kit.next;

public class Checks {
  public static void holds(boolean value) {}
}
