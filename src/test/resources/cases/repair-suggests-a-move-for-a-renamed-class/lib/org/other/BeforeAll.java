package org.other;

public @interface BeforeAll {}
