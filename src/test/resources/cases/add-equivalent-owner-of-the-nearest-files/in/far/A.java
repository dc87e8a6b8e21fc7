package far;

import static match.Matchers.not;

class A {
  Object matcher = not((match.Matcher<String>) null);
}
