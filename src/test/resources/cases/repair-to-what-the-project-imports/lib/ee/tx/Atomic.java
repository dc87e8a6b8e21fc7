package ee.tx;

public @interface Atomic {}
