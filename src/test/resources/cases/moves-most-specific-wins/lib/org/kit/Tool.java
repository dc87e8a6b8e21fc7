package org.kit;

public class Tool {}
