package org.other;

public class Entry {}
