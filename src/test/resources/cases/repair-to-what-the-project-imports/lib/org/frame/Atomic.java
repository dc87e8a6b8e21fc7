package org.frame;

public @interface Atomic {}
