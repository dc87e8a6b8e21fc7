package dev.javaimports.resolve.candidates;

import dev.javaimports.resolve.unseen.Doubt;

/** What becomes of a name that nothing in view explains, or that may mean the wrong thing. */
public sealed interface NameStatus {
  /**
   * It is taken to be right as it stands, and nobody is told.
   *
   * @param isCommitted whether that is because the committed file has it so
   */
  record Explained(Doubt doubt, boolean isCommitted) implements NameStatus {}

  /**
   * It gets no import, because code out of view may declare it, and the user is told.
   *
   * @param isInBrokenFile whether other names show that its file does not compile
   */
  record Withheld(Doubt doubt, boolean isInBrokenFile) implements NameStatus {}

  /** It gets the import of its best candidate. */
  record Missing() implements NameStatus {}

  /**
   * It may be right as it stands, and gets an import only if the type check shows that it is not.
   */
  record Suspect() implements NameStatus {}

  /** It has no candidate, and nothing out of view could declare it. */
  record NotFound() implements NameStatus {}
}
