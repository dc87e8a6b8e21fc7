package shop;

import static java.util.Colections.emptyList;

import bank.Money;
import java.util.HashMapp;
import java.util.Map.Entri;
import java.utl.List;
import old.tax.Rate;
import old.tax.Unused;

class Cart {
  List<Rate> rates = emptyList();
  HashMapp<Money, Entri> prices;
}
