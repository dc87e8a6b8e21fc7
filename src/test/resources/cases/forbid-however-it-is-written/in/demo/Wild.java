package demo;

import static java.util.Objects.*;

import java.sql.*;
import java.util.*;

class Wild {
  Vector<Date2> items;
  Time time;
  int code = hash(1) + toString(1).length();

  static class Date2 {}

  static String toString(int value) {
    return "";
  }
}
