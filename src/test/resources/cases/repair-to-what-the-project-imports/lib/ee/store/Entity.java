package ee.store;

public @interface Entity {}
