package demo;

import java.util.HashMap;
import org.old.Row;

class Inherited extends HashMap<String, String> {
  Row row;
}
