package demo;

import static org.fresh.Limits.*;

import demo.util.Helper;
import java.util.List;
import org.fresh.*;

class Sample extends Parent {
  Date date;
  Helper helper;
  int most = max(MOST, 2);
  List<String> missing;
}
