package dev.javaimports.resolve.unseen;

import dev.javaimports.project.Gap;

/**
 * What something out of view answers to the question whether it could declare a name.
 *
 * @param gap the thing that answers: its cause and its remedy
 */
public record Doubt(Answer answer, Gap gap) {
  /** From the weakest to the strongest. */
  public enum Answer {
    NO,
    /** Nothing speaks for it, and nothing rules it out. */
    POSSIBLY,
    /** Something in the repository or the build speaks for it. */
    LIKELY,
    /** The project shows that the name is there, so that no one need be told. */
    CERTAINLY
  }

  public static final Doubt NONE = new Doubt(Answer.NO, new Gap(Gap.Extent.SOURCES, "", ""));

  static Doubt possibly(Gap gap) {
    return new Doubt(Answer.POSSIBLY, gap);
  }

  static Doubt likely(Gap gap) {
    return new Doubt(Answer.LIKELY, gap);
  }

  static Doubt likelyIf(boolean hasEvidence, Gap gap) {
    return hasEvidence ? likely(gap) : possibly(gap);
  }

  /** Takes a phrase for where the name is known to come from. */
  public static Doubt certainly(String origin) {
    return new Doubt(Answer.CERTAINLY, new Gap(Gap.Extent.SOURCES, origin, ""));
  }

  /** This doubt, for a name that is left because it is committed as it is. */
  public Doubt asCommitted() {
    String unseen = gap.unseen() + ", as the committed file has it without an import";
    return new Doubt(answer, new Gap(gap.extent(), unseen, gap.remedy()));
  }

  /** Tidying gains little, so this is enough to stop a removal, expansion, shortening or repair. */
  public boolean isPossible() {
    return answer != Answer.NO;
  }

  /**
   * It takes this to withhold an import, since a missing one costs more than a slight risk. If the
   * answer is too weak, the import may hide an unseen class of the package or of a wildcard.
   */
  public boolean isLikely() {
    return answer.compareTo(Answer.LIKELY) >= 0;
  }

  public boolean isCertain() {
    return answer == Answer.CERTAINLY;
  }

  /** The stronger of two answers, and of equal ones the first. */
  public Doubt or(Doubt other) {
    return other.isStrongerThan(this) ? other : this;
  }

  public boolean isStrongerThan(Doubt other) {
    return answer.compareTo(other.answer) > 0;
  }
}
