package match;

public class Check {
  public static <T> void check(T actual, Matcher<? super T> matcher) {}
}
