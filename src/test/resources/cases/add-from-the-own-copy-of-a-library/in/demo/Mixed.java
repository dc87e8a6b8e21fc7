package demo;

import org.json.tree.Extra;

class Mixed {
  Extra extra;
  Parser parser = extra.parser(null);
}
