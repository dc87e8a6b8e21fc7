package demo;

import static match.core.Not.not;

class Near {
  Object matcher = not((match.Matcher<String>) null);
}
