package demo;

class Sample {
  Parser parser;
  Source source;
  Value value;
  $Types types;
}
