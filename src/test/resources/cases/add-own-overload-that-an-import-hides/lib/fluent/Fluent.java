package fluent;

public class Fluent<T> {
  public static <T> Fluent<T> check(T actual) { return null; }
  public static <T> Fluent<T> check(Iterable<T> actual, Class<T> type) { return null; }
  public void isNull() {}
}
