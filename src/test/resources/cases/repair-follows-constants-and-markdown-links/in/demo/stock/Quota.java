package demo.stock;

public class Quota {
  public static final int MOST = 3;
  public static final int OPEN = 1;
}
