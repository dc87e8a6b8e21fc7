package dev.javaimports.engine.result;

/** The kinds of finding. Their ids appear in reports and never change. */
public enum Rule {
  MISSING_IMPORT("missing-import", Effect.CHANGE, "A name needs an import."),
  UNUSED_IMPORT("unused-import", Effect.CHANGE, "An import is not used."),
  DUPLICATE_IMPORT("duplicate-import", Effect.CHANGE, "An import is repeated."),
  WILDCARD_IMPORT("wildcard-import", Effect.CHANGE, "A wildcard import should be expanded."),
  QUALIFIED_NAME("qualified-name", Effect.CHANGE, "A qualified name can be imported."),
  IMPORT_ORDER("import-order", Effect.CHANGE, "Imports are not in the configured order."),
  JAVADOC_FORMAT("javadoc-format", Effect.CHANGE, "A documentation comment is not formatted."),
  FILE_FORMAT("file-format", Effect.CHANGE, "The file is not formatted."),
  AMBIGUOUS_NAME("ambiguous-name", Effect.ADVICE, "Several imports fit a name equally well."),
  UNRESOLVED_NAME("unresolved-name", Effect.ADVICE, "No import was found for a name."),
  SYNTAX_ERROR("syntax-error", Effect.FAILURE, "The file does not parse."),
  FILE_ERROR("file-error", Effect.FAILURE, "The file cannot be read, decoded or written."),
  INTERNAL_ERROR("internal-error", Effect.FAILURE, "javaimports failed on the file."),
  STALE_IMPORT(
      "stale-import",
      Effect.CHANGE,
      "An import or qualified name leads to a class that has moved."),
  JAVADOC_IMPORT("javadoc-import", Effect.CHANGE, "A Javadoc reference needs an import."),
  REDUNDANT_IMPORT(
      "redundant-import", Effect.CHANGE, "An import is from the file's own package or java.lang."),
  WITHHELD_IMPORT(
      "withheld-import", Effect.ADVICE, "A name may come from code that is out of view."),
  ALLOWED_SYNTAX_ERROR(
      "allowed-syntax-error", Effect.ADVICE, "The file does not parse, so it only gains imports."),
  FORBIDDEN_NAME("forbidden-name", Effect.ADVICE, "The code uses a name that is forbidden."),
  UNFINISHED_MOVE("unfinished-move", Effect.ADVICE, "A move leaves something to do by hand."),
  COMPILE_ERROR("compile-error", Effect.ADVICE, "The file does not compile after its moves.");

  /** What a finding means for its file. */
  public enum Effect {
    /** A fix makes this change. */
    CHANGE,
    /** The user should know, but there is nothing to change. */
    ADVICE,
    /** The file could not be processed and stays as it is. */
    FAILURE
  }

  private final String id;
  private final Effect effect;
  private final String description;

  Rule(String id, Effect effect, String description) {
    this.id = id;
    this.effect = effect;
    this.description = description;
  }

  public String id() {
    return id;
  }

  public Effect effect() {
    return effect;
  }

  public String description() {
    return description;
  }
}
