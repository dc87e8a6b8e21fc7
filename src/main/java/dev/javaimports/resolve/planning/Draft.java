package dev.javaimports.resolve.planning;

import dev.javaimports.plan.Plan;
import dev.javaimports.resolve.typecheck.TiedFile;

/** How far a file gets without javac. */
public sealed interface Draft {
  /** Nothing is left to decide. */
  record Done(Plan plan) implements Draft {}

  /** Several candidates fit a name, and the type check may tell them apart. */
  record Tied(Resolution resolution, TiedFile file) implements Draft {}
}
