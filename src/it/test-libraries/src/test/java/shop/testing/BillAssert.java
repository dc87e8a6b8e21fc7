package shop.testing;

import org.assertj.core.api.AbstractAssert;
import shop.Bill;

public class BillAssert extends AbstractAssert<BillAssert, Bill> {
  private BillAssert(Bill actual) {
    super(actual, BillAssert.class);
  }

  public static BillAssert assertThat(Bill actual) {
    return new BillAssert(actual);
  }

  public BillAssert isFree() {
    return isEqualTo(new Bill(0));
  }
}
