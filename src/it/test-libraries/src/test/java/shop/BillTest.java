package shop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.Test;

public class BillTest {
  @Test
  public void startsFree() {
    Bill bill = new Bill(0);
    assertThat(bill.cents()).isNotNegative();
    assertThat(bill).isFree();
  }
}
