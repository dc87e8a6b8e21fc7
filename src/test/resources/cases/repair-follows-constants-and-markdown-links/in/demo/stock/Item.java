package demo.stock;

public class Item {}
