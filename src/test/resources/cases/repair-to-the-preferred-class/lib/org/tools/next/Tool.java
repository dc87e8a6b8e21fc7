package org.tools.next;

public class Tool {
  public void run() {}
}
