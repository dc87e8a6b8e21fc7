package org.five;

public @interface BeforeEach {}
