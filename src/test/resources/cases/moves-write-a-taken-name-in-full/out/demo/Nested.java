package demo;

class Nested {
  org.fresh.Entry row;

  static class Entry {}
}
