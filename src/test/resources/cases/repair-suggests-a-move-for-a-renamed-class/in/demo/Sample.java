package demo;

import static org.kit.Limits.MAX_LENGTH;

import org.kit.Before;

class Sample {
  @Before int length = MAX_LENGTH;
}
