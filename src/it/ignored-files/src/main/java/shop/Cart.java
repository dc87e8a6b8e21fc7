package shop;

import java.io.File;

class Cart {
  ArrayList<String> items;
}
