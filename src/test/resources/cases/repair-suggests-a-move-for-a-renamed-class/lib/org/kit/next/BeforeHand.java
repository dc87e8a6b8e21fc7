package org.kit.next;

public class BeforeHand {}
