package org.old;

public class Row {}
