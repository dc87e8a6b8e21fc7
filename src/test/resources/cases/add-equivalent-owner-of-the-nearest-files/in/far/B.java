package far;

import static match.Matchers.not;

class B {
  Object matcher = not((match.Matcher<String>) null);
}
