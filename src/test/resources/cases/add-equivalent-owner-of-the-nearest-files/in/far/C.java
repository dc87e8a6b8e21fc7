package far;

import static match.Matchers.not;

class C {
  Object matcher = not((match.Matcher<String>) null);
}
