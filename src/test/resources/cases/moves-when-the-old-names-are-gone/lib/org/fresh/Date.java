package org.fresh;

public class Date {}
