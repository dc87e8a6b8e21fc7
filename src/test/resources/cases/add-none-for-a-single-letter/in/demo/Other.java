package demo;

import units.Q;

class Other {
  Q quantity;
}
