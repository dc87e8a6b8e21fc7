package demo.util;

public class Helper {}
