package dev.javaimports.resolve.typecheck;

import java.util.Comparator;

/**
 * How badly a trial went. Each count outweighs any number of the later ones, since an import that
 * javac rejects hides the errors that it would cause.
 */
public record ErrorCount(int rejectedImports, int errors, int looseFits)
    implements Comparable<ErrorCount> {
  static final ErrorCount NONE = new ErrorCount(0, 0, 0);

  private static final Comparator<ErrorCount> ORDER =
      Comparator.comparingInt(ErrorCount::rejectedImports)
          .thenComparingInt(ErrorCount::errors)
          .thenComparingInt(ErrorCount::looseFits);

  ErrorCount withoutLooseFits() {
    return new ErrorCount(rejectedImports, errors, 0);
  }

  @Override
  public int compareTo(ErrorCount other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return ("compile errors: " + errors)
        + (rejectedImports == 0 ? "" : "; rejected imports: " + rejectedImports)
        + (looseFits == 0 ? "" : "; loose fits: " + looseFits);
  }
}
