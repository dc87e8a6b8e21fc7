package org.four;

public @interface Test {}
