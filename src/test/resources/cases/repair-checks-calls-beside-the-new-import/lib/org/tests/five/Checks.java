package org.tests.five;

public class Checks {
  public static void present(Object value, String message) {}
}
