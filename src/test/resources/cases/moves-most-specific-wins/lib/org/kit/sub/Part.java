package org.kit.sub;

public class Part {}
