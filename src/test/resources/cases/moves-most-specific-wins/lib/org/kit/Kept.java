package org.kit;

public class Kept {}
