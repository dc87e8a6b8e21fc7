package org.fresh;

public class Process {}
