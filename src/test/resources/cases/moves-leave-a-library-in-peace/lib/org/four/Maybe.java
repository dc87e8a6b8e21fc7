package org.four;

public class Maybe<T> {}
