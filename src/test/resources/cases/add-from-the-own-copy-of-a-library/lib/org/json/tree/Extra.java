package org.json.tree;

public class Extra {
  public Parser parser(Source source) { return null; }
}
