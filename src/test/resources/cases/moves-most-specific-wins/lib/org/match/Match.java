package org.match;

public class Match {
  public static <T> void assertThat(T value) {}
}
