package org.fresh;

public class Limits {
  public static final int MOST = 1;
}
