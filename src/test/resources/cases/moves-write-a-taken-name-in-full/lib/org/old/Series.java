package org.old;

public class Series {}
