package demo.five.text;

public class Words {}
