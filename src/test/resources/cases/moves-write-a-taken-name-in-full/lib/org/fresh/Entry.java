package org.fresh;

public class Entry {}
