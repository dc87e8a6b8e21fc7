package org.four.text;

public class Words {}
