package shop;

import java.io.File;

class Made {
  ArrayList<String> items;
}
