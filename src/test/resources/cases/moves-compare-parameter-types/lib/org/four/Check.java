package org.four;

public class Check {
  public static void equal(Object one, Object other) {}

  public static void equal(Object[] one, Object[] other) {}

  public static void equal(String message, Object one, Object other) {}

  public static void present(Object value) {}

  public static void present(String message, Object value) {}

  public static void starts(String text, char first) {}

  public static void fails(Class<?> type, Runnable code) {}

  public static void dropped(Object value) {}
}
