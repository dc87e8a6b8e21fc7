package demo;

import java.util.*;

class Imported {
  List<org.fresh.List> all;
}
