package shop;

import static shop.Limits.MOST_NOTES;

import java.util.List;

class Till {
  void rank(Handshake shake, List<String> notes) {
    switch (shake.match()) {
      case BOTH -> notes.clear();
      default -> {}
    }
    switch (shake.size()) {
      case MOST_NOTES -> notes.clear();
      default -> {}
    }
  }
}
