package demo;

class Sample {
  Object matcher = not(blank());
}
