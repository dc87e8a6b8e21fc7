package org.four;

public @interface Test {
  int timeout() default 0;
}
