package dev.javaimports.options;

/** A report that a run can write beside its console output. */
public enum ReportFormat {
  SARIF,
  CHECKSTYLE,
  GITHUB,
  PATCH
}
