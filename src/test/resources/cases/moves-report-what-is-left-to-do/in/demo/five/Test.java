package demo.five;

public @interface Test {}
