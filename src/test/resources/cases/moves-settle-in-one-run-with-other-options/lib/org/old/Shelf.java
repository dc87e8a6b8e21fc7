package org.old;

public class Shelf {}
