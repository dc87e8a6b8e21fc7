package demo.api;

public enum State {
  CLOSED
}
