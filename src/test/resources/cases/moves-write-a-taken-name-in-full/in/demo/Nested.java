package demo;

import org.old.Row;

class Nested {
  Row row;

  static class Entry {}
}
