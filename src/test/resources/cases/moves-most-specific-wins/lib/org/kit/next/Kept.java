package org.kit.next;

public class Kept {}
