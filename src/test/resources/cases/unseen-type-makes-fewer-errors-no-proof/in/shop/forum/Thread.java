package shop.forum;

public class Thread {
  public Thread(Object topic) {}
}
