package units;

public class Q {}
