package demo;

class Unimported {
  Shelf shelf;
}
