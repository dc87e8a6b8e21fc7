package demo;

import static org.gone.Limits.*;

import org.gone.*;

class Sample extends Base {
  Date date;
  Helper helper;
  int most = max(TOP, 2);
  List<String> missing;
}
