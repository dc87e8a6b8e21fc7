package match;

public class Matchers {
  public static <T> Matcher<T> not(Matcher<T> matcher) { return null; }
  public static <T> Matcher<T> not(T value) { return null; }
  public static Matcher<String> endsWith(String end) { return null; }
  public static Matcher<String> blank() { return null; }
}
