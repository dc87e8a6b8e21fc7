package demo;

import org.old.Line;
import org.old.Row;

class Both {
  Row row;
  Line line;
}
