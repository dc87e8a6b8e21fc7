package shop;

public record Bill(int cents) {}
