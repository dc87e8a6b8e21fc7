package match.core;

import match.Matcher;

public class Not {
  public static <T> Matcher<T> not(Matcher<T> matcher) { return null; }
}
