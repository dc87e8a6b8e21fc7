package shop;

public class Date {}
