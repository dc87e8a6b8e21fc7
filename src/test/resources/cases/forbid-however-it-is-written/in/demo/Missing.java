package demo;

import java.util.Objects;

class Missing {
  Vector<String> items;
  Date date;
  int code = Objects.hash(1);
}
