package demo;

import module java.base;
import module java.sql;

class Sample {
  List<Connection> open;
}
