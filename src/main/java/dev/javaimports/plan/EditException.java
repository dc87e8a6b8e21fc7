package dev.javaimports.plan;

import dev.javaimports.source.facts.Problem;

/** A file cannot be edited, and stays as it is. */
public final class EditException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public EditException(Problem problem) {
    super(problem.message());
    this.problem = problem;
  }

  /** For a fix that would have done harm, which is always a fault of this tool. */
  public static EditException bug(String what) {
    return new EditException(
        new Problem(
            Problem.Kind.INTERNAL,
            0,
            "the fix was discarded because " + what + ". Please report this bug, with the file"));
  }

  public static EditException lostComment() {
    return new EditException(
        new Problem(
            Problem.Kind.FILE,
            0,
            "google-java-format would drop a comment. Move any comment out of the middle of a declaration, or set format to javadoc"));
  }

  public Problem problem() {
    return problem;
  }
}
