package org.fresh;

public class Tool {}
