package org.four;

public @interface Before {}
