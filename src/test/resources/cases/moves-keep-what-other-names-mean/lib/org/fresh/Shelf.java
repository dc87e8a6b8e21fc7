package org.fresh;

public class Shelf {}
