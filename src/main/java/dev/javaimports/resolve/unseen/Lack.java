package dev.javaimports.resolve.unseen;

/**
 * How many imports a file lacks for certain. The more it lacks, the less can working code be
 * harmed.
 */
public enum Lack {
  NOTHING,
  /** This is the usual save, and no sign that the file has lost other imports. */
  ONE,
  SEVERAL;

  public static Lack of(long imports) {
    return imports == 0 ? NOTHING : imports == 1 ? ONE : SEVERAL;
  }
}
