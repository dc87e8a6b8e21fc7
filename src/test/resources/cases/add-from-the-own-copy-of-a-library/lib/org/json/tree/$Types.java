package org.json.tree;

public class $Types {}
