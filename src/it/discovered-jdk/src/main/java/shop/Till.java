package shop;

class Till {
  Object pairs = Gatherers.windowFixed(2);
}
