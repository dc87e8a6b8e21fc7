package wire;

public enum Match {
  BOTH
}
