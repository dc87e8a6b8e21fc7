package org.five;

public class Checks {
  public static void equal(Object one, Object other) {}

  public static void equal(Object one, Object other, String message) {}

  public static void present(Object value) {}

  public static void present(Object value, String message) {}

  public static void starts(CharSequence text, int first) {}

  public static void fails(Class<?> type, AutoCloseable code) {}
}
