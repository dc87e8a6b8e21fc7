package demo;

import units.Q;

class Sample {
  K key;
  Q quantity;
}
