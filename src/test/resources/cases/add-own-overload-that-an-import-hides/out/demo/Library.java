package demo;

import static fluent.Fluent.check;
import static shop.BillCheck.check;

import shop.Bill;

class Library {
  void test(Bill bill) {
    check("").isNull();
    check(bill).isPaid();
  }
}
