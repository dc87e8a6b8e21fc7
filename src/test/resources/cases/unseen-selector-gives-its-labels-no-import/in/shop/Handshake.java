package shop;

import wire.Match;

interface Handshake {
  Match match();

  int size();
}
