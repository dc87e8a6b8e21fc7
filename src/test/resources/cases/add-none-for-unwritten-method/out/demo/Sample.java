package demo;

import static java.lang.Math.max;

import java.util.List;

class Sample {
  String print(List<String> items, Sample other, String text) {
    LOGGER.info(text);
    sort(other);
    boolean isValid = fromString(text);
    int most = max(1, 2) + max(items.size(), other.toString());
    return format(items);
  }
}
