package demo.match;

public class Match {
  public static void that(boolean holds) {}
}
