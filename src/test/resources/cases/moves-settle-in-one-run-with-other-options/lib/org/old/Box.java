package org.old;

public class Box {}
