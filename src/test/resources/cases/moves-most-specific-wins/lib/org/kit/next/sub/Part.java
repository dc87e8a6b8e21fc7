package org.kit.next.sub;

public class Part {}
