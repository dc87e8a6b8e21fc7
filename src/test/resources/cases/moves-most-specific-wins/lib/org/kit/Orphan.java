package org.kit;

public class Orphan {}
