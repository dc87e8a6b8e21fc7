package org.json.tree;

public class Parser {
  public Value parse(Source source) { return null; }
  public Writer writer() { return null; }
}
