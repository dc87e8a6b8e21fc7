package org.four;

public @interface Rule {}
