package net.next.annotation;

public @interface Nullable {}
