package org.old;

public class Tool {}
