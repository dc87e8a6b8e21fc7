import static java.lang.Math.*;

import java.util.*;

class Till {
  FutureCollection<String> items;
  int most = invented(1);
}
