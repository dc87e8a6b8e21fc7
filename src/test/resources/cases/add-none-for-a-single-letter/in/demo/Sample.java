package demo;

class Sample {
  K key;
  Q quantity;
}
