package demo;

import java.util.HashMap;

class Inherited extends HashMap<String, String> {
  org.fresh.Entry row;
}
