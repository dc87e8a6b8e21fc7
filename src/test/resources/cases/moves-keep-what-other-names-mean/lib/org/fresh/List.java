package org.fresh;

public class List {}
