package org.kit.next;

public @interface BeforeEach {}
