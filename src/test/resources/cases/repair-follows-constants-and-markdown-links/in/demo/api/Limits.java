package demo.api;

public class Limits {}
