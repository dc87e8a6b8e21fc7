package dev.javaimports.options;

/** What happens to a wildcard import that is in use. */
public enum Wildcards {
  KEEP,
  EXPAND
}
