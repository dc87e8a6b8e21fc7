package shop;

public class Bill {}
