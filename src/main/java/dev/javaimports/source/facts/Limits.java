package dev.javaimports.source.facts;

/** Limits far above what people write, so that a pathological file is refused quickly. */
public final class Limits {
  public static final int MOST_BYTES = 16 << 20;

  public static final String TOO_LARGE =
      "it is larger than the limit of 16 MB. Split it, or list it in excludes";

  /** Brackets of any kind inside each other. */
  public static final int MOST_BRACKET_DEPTH = 1_000;

  /**
   * Syntax inside syntax. Each link of a chain of operators, calls or {@code else if} is one level,
   * and the rest is room for what stands around the chain, which takes a few levels per bracket.
   */
  public static final int MOST_TREE_DEPTH = 50_000 + 5 * MOST_BRACKET_DEPTH;

  public static final String TOO_DEEP =
      "code is nested too deeply (the limits are 1,000 brackets and 50,000 chained operations). Split it, or list the file in excludes";

  private Limits() {}

  /** Stops a scan. */
  public static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final int offset;

    public TooDeep(int offset) {
      super(null, null, false, false);
      this.offset = offset;
    }
  }
}
