package org.kit.next;

public class Tool {}
