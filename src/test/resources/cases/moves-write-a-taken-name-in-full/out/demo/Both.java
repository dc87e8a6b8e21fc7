package demo;

import org.fresh.Entry;

class Both {
  Entry row;
  org.other.Entry line;
}
