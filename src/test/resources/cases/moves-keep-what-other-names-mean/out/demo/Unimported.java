package demo;

import org.fresh.Shelf;

class Unimported {
  Shelf shelf;
}
