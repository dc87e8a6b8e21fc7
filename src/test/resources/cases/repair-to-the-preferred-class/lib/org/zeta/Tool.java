package org.zeta;

public class Tool {}
