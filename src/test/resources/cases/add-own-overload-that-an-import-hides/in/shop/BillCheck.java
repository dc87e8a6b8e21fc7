package shop;

public class BillCheck {
  public static BillCheck check(Bill actual) { return null; }
  public void isPaid() {}
  public void isNull() {}
}
