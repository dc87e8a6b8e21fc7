package org.old;

public class Line {}
