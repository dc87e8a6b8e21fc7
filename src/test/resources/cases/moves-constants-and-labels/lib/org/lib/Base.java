package org.lib;

public class Base {
  public static final int MAX = 1;
  public static final int MOST = 1;
}
