package org.specs;

public @interface Nullable {}
