package web;

public class Reply {
  public @typed.Nullable String body() { return null; }
}
