package units;

public class K {}
