package demo;

import org.old.*;

class Sample {
  Tool tool;
  Box box;
  org.old.Shelf shelf;
  java.util.List<Box> boxes;
}
