package demo.internal;

class Helper {}
