package demo;

import static fluent.Fluent.check;

import shop.Bill;

class Working {
  void test(Bill bill) {
    check(bill).isNull();
  }
}
