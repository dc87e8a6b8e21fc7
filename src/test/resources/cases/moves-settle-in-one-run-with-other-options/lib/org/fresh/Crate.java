package org.fresh;

public class Crate {}
