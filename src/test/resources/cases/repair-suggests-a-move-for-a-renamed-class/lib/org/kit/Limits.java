package org.kit;

public class Limits {
  public static final int MAX_LINE_LENGTH = 1;
}
