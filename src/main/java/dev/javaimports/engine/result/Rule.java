package dev.javaimports.engine.result;

import java.util.Locale;

/** The kinds of finding. Their names make the ids in reports, and so never change. */
public enum Rule {
  MISSING_IMPORT(Effect.CHANGE, "A name needs an import."),
  UNUSED_IMPORT(Effect.CHANGE, "An import is not used."),
  DUPLICATE_IMPORT(Effect.CHANGE, "An import is repeated."),
  WILDCARD_IMPORT(Effect.CHANGE, "A wildcard import should be expanded."),
  QUALIFIED_NAME(Effect.CHANGE, "A qualified name can be imported."),
  IMPORT_ORDER(Effect.CHANGE, "Imports are not in the configured order."),
  JAVADOC_FORMAT(Effect.CHANGE, "A documentation comment is not formatted."),
  FILE_FORMAT(Effect.CHANGE, "The file is not formatted."),
  AMBIGUOUS_NAME(Effect.ADVICE, "Several imports fit a name equally well."),
  UNRESOLVED_NAME(Effect.ADVICE, "No import was found for a name."),
  SYNTAX_ERROR(Effect.FAILURE, "The file does not parse."),
  FILE_ERROR(Effect.FAILURE, "The file cannot be read, decoded or written."),
  INTERNAL_ERROR(Effect.FAILURE, "javaimports failed on the file."),
  STALE_IMPORT(Effect.CHANGE, "An import or qualified name leads to a class that has moved."),
  JAVADOC_IMPORT(Effect.CHANGE, "A Javadoc reference needs an import."),
  REDUNDANT_IMPORT(Effect.CHANGE, "An import is from the file's own package or java.lang."),
  WITHHELD_IMPORT(Effect.ADVICE, "A name may come from code that is out of view."),
  ALLOWED_SYNTAX_ERROR(Effect.ADVICE, "The file does not parse, so it only gains imports."),
  FORBIDDEN_NAME(Effect.ADVICE, "The code uses a name that is forbidden."),
  UNFINISHED_MOVE(Effect.ADVICE, "A move leaves something to do by hand."),
  COMPILE_ERROR(Effect.ADVICE, "The file does not compile after its moves.");

  /** What a finding means for its file. */
  public enum Effect {
    /** A fix makes this change. */
    CHANGE,
    /** The user should know, but there is nothing to change. */
    ADVICE,
    /** The file could not be processed and stays as it is. */
    FAILURE
  }

  private final Effect effect;
  private final String description;

  Rule(Effect effect, String description) {
    this.effect = effect;
    this.description = description;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Effect effect() {
    return effect;
  }

  public String description() {
    return description;
  }
}
