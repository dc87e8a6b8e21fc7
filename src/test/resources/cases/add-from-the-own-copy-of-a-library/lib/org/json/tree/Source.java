package org.json.tree;

public class Source {
  public Value next(Parser parser) { return null; }
}
