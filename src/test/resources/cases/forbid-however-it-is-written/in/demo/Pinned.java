package demo;

import java.util.Vector; // javaimports:keep

class Pinned {
  Vector<String> items;
}
