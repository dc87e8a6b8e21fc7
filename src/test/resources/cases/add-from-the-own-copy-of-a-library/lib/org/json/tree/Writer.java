package org.json.tree;

public class Writer {
  public void write(Value value, Source source) {}
}
