package demo;

import org.json.tree.Extra;
import org.json.tree.Parser;

class Mixed {
  Extra extra;
  Parser parser = extra.parser(null);
}
