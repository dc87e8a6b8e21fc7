package shop;

class Limits {
  static final int MOST_NOTES = 3;
}
