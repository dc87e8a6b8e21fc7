package dev.javaimports.resolve.candidates;

import dev.javaimports.resolve.scope.Candidate;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Set;
import java.util.StringJoiner;

/** A candidate's standing and the evidence that it came from. */
public final class Score {
  /** Best first; the name decides between equals, so that every run agrees. */
  static final Comparator<Score> RANKING =
      (a, b) ->
          a.standing.compareTo(b.standing) != 0
              ? b.standing.compareTo(a.standing)
              : a.candidate.label().compareTo(b.candidate.label());

  private static final int CLEAR_LEAD = 10;
  private static final int CLEAR_LEAD_BY_PRIOR = 20;

  private final Candidate candidate;
  private final StringJoiner evidence = new StringJoiner(", ");
  private final Set<Signal> favourable = EnumSet.noneOf(Signal.class);
  private Standing standing = Standing.LEVEL;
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
      add(Standing.ofPoints(more));
      priorPoints += signal.isPrior() ? more : 0;
      evidence.add(signal.label + (more > 0 ? " +" : " ") + more);
    }
  }

  void add(Signal signal, boolean holds) {
    add(signal, holds ? 1 : 0);
  }

  void add(Standing more) {
    standing = standing.plus(more);
  }

  /** Moves it just clear of a rival, if it is not yet. It takes the rival's ranks for that. */
  void overtake(Standing rival, Signal signal) {
    if (standing.leadOver(rival).isBelow(CLEAR_LEAD)) {
      standing = rival.plus(Standing.ofPoints(standing.points() - rival.points()));
      add(signal, rival.points() + CLEAR_LEAD - standing.points());
    }
  }

  /** Whether this score is too little ahead of another to be trusted. */
  boolean isCloseTo(Score rival) {
    Standing lead = standing.leadOver(rival.standing);
    int leadByEvidence = lead.points() - (priorPoints - rival.priorPoints);
    return lead.isBelow(leadByEvidence < CLEAR_LEAD ? CLEAR_LEAD_BY_PRIOR : CLEAR_LEAD);
  }

  boolean hasAny(Set<Signal> signals) {
    return !Collections.disjoint(favourable, signals);
  }

  public Candidate candidate() {
    return candidate;
  }

  Standing standing() {
    return standing;
  }

  /** The points, what they came from, and any ranks. */
  @Override
  public String toString() {
    return standing.points() + " (" + evidence + ")" + standing.ranks();
  }
}
