package org.json.tree;

public class Value {}
