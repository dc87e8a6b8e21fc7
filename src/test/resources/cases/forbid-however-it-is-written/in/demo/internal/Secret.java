package demo.internal;

public class Secret {
  Helper helper;
}
