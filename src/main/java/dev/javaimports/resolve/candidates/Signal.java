package dev.javaimports.resolve.candidates;

import java.util.EnumSet;
import java.util.Set;

/**
 * The table of weights. A candidate's points are the sum, over all signals, of the weight times the
 * amount that the signal's function measures. Twenty points make a candidate e times as likely.
 * What no points may overturn is a rank of {@link Standing}.
 *
 * <p>{@code src/bench/fit_weights.py} reads this table and writes the weights into it. It knows a
 * signal by its label, so no two may share one.
 */
enum Signal {
  // Not fitted, because its amount is in points already.
  NEAREST_OWNER(1, "the nearest files take it from this class of its library"),

  // Priors, measured by OriginSignals.
  CORE_JDK(66, "core JDK"),
  EVERYDAY_JDK(67, "everyday JDK"),
  STANDARD_JDK(31, "JDK"),
  EXTENSION_JDK(29, "JDK extension"),
  REMOVED_FROM_JDK(-41, "no longer in the JDK"),
  SAME_MODULE(55, "same module"),
  PROJECT(37, "project"),
  DIRECT(34, "direct dependency"),
  TRANSITIVE(22, "transitive dependency"),
  INTERNAL(-60, "internal or shaded"),
  IMPLEMENTATION(-4, "in an implementation package"),
  DEPTH(-4, "depth of its package"),
  SHARED_SEGMENTS(8, "close to this package"),
  SAME_ORGANIZATION(7, "a library of this organization"),
  EXPOSING_JARS(1, "in other jars' signatures"),
  USING_JARS(7, "used by other jars"),
  USING_CLASSES(1, "used by their classes"),
  EXPOSED_AT_HOME(3, "in its own jar's signatures"),

  // Priors, measured by ShapeSignals.
  NESTED(-23, "nested"),
  DEPRECATED(-36, "deprecated"),
  OWN_DEPRECATED(-22, "deprecated by the project"),
  EXTENDS_RIVAL(13, "extends a namesake"),
  MEMBERS(1, "has many members"),
  STATIC_MEMBERS(1, "offers many static members"),
  UTILITY_CLASS(6, "a utility class"),

  // Evidence, measured by ShapeSignals.
  RAW_TYPE(-19, "would be a raw type"),
  VARIANT(-14, "in a variant of a rival's class"),
  OVERLOADS(12, "has overloads"),
  ANNOTATION_AS_TYPE(-41, "an annotation used as a plain type"),

  // Evidence, measured by FileSignals.
  IMPORTS_FROM_OWNER(28, "the file imports others from its class"),
  NAMES_OWNER(38, "the file uses its class"),

  USES_STATIC_FRAMEWORK(92, "the file uses its framework's package"),
  USES_ANNOTATION_FRAMEWORK(67, "the file uses its annotations' package"),
  USES_PACKAGE(14, "the file uses its package"),
  PACKAGE_IMPORTS(5, "imports from its package"),
  USES_LIBRARY(8, "the file uses its library"),
  RELATED_PACKAGE(10, "the file uses a related package"),
  SAME_FILE(80, "declared in this file"),
  SPELT_OUT(-108, "the file spells it out"),
  IN_SIGNATURES(31, "in the signatures of types that the file uses"),
  IN_CALLED_SIGNATURES(23, "in the signatures of members that the file names"),
  EXPOSES_USED_TYPES(24, "its signatures have types that the file uses"),

  // Evidence, measured by Votes.
  FOLDER_VOTES(128, "imported in the folder"),
  MODULE_VOTES(116, "imported in the module"),
  PROJECT_VOTES(70, "imported in the project"),
  FOLDER_NEEDS(23, "needed in the folder"),
  MODULE_NEEDS(22, "needed in the module"),
  RELATIVES(32, "a supertype or subtype imports it"),
  COLLABORATORS(8, "a file that uses this one or that it uses imports it"),
  FOLDER_CONTAINER(5, "the folder imports others from there"),
  MODULE_CONTAINER(1, "the module imports others from there"),
  PROJECT_CONTAINER(7, "the project imports others from there"),
  MODULE_LIBRARY(2, "the module imports from that library");

  /** The signals which show that a candidate is the module's habit. */
  static final Set<Signal> HABIT = EnumSet.of(FOLDER_VOTES, MODULE_VOTES);

  /** The signals that link the code to a candidate, so that it may be meant despite the habit. */
  static final Set<Signal> LINKED_TO_CODE =
      EnumSet.of(
          CORE_JDK,
          EVERYDAY_JDK,
          SAME_MODULE,
          PROJECT,
          IMPORTS_FROM_OWNER,
          NAMES_OWNER,
          USES_PACKAGE,
          IN_SIGNATURES,
          EXPOSES_USED_TYPES,
          MODULE_CONTAINER,
          FOLDER_VOTES,
          MODULE_VOTES);

  final int weight;
  final String label;

  Signal(int weight, String label) {
    this.weight = weight;
    this.label = label;
  }

  /** Whether it would be the same in any file of any project that has the class path. */
  boolean isPrior() {
    return compareTo(CORE_JDK) >= 0 && compareTo(UTILITY_CLASS) <= 0;
  }
}
