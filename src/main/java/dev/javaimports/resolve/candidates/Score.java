package dev.javaimports.resolve.candidates;

import dev.javaimports.resolve.scope.Candidate;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Set;
import java.util.StringJoiner;

/** A candidate's points and the evidence that they came from. */
public final class Score {
  /** Best first; the name decides between equals, so that every run agrees. */
  static final Comparator<Score> RANKING =
      (a, b) ->
          a.points != b.points
              ? Integer.compare(b.points, a.points)
              : a.candidate.label().compareTo(b.candidate.label());

  static final int CLEAR_LEAD = 10;
  private static final int CLEAR_LEAD_BY_PRIOR = 20;

  private final Candidate candidate;
  private final StringJoiner evidence = new StringJoiner(", ");
  private final Set<Signal> favourable = EnumSet.noneOf(Signal.class);
  private int points;
  private int priorPoints;

  Score(Candidate candidate) {
    this.candidate = candidate;
  }

  /** The number of binary digits of a count, for evidence whose worth grows ever more slowly. */
  static int magnitude(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count);
  }

  void add(Signal signal, double amount) {
    int more = (int) Math.round(signal.weight * amount);
    if (more > 0) {
      favourable.add(signal);
    }
    if (more != 0) {
      points += more;
      priorPoints += signal.isPrior() ? more : 0;
      evidence.add(signal.label + (more > 0 ? " +" : " ") + more);
    }
  }

  /** Whether this score is too little ahead of another to be trusted. */
  boolean isCloseTo(Score rival) {
    int lead = points - rival.points;
    int leadByEvidence = lead - (priorPoints - rival.priorPoints);
    return lead < (leadByEvidence < CLEAR_LEAD ? CLEAR_LEAD_BY_PRIOR : CLEAR_LEAD);
  }

  boolean hasAny(Set<Signal> signals) {
    return !Collections.disjoint(favourable, signals);
  }

  void add(Signal signal, boolean holds) {
    add(signal, holds ? 1 : 0);
  }

  public Candidate candidate() {
    return candidate;
  }

  int points() {
    return points;
  }

  /** The points, and what they came from. */
  @Override
  public String toString() {
    return points + " (" + evidence + ")";
  }
}
