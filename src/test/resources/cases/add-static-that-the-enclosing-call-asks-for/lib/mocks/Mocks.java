package mocks;

public class Mocks {
  public static <T> T verify(T mock) { return mock; }
  public static <T> T not(T value) { return value; }
  public static String endsWith(String end) { return end; }
}
