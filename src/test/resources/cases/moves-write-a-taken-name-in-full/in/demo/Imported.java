package demo;

import java.util.*;
import org.old.Series;

class Imported {
  List<Series> all;
}
