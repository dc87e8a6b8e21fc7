package tax;

public class Rate {}
