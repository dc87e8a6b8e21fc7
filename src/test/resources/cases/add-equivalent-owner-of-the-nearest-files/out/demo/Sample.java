package demo;

import static match.Matchers.blank;
import static match.core.Not.not;

class Sample {
  Object matcher = not(blank());
}
