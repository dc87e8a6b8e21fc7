package demo;

import shop.vendor.data.json.$Types;
import shop.vendor.data.json.Parser;
import shop.vendor.data.json.Source;
import shop.vendor.data.json.Value;

class Sample {
  Parser parser;
  Source source;
  Value value;
  $Types types;
}
