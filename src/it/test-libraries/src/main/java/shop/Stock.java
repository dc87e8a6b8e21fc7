package shop;

import java.util.List;

public interface Stock {
  List<String> search(String word, Integer most);
}
