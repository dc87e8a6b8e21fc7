package demo;

import static fluent.Fluent.check;

import shop.Bill;

class Own {
  void test(Bill bill) {
    check("").isNull();
    check(bill).isPaid();
  }
}
