package shop;

class Till {
  Rate rate;
}
