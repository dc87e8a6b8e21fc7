package dev.javaimports.options;

import java.io.File;
import java.util.List;

/** What an option's value looks like, and how it is parsed. */
public enum ValueType {
  SWITCH("", ""),
  TEXT("TEXT", ""),
  PATH("PATH", ""),
  STYLE("STYLE", ""),
  ORDER("ORDER", ""),
  WILDCARDS("WORD", ""),
  WIDTH("N", ""),
  PORT("N", ""),
  RELEASE("N", ""),
  CHARSET("NAME", ""),
  NAMES("PATTERNS", ","),
  PATHS("PATHS", ","),
  BANS("RULES", ","),
  MOVES("RULES", ","),
  REPORTS("FORMATS", ","),
  SEARCH_PATH("PATH", File.pathSeparator);

  /** Its word in the help. */
  public final String shape;

  /** What joins the values of a repeated flag. If it is empty, the last one counts. */
  public final String separator;

  ValueType(String shape, String separator) {
    this.shape = shape;
    this.separator = separator;
  }

  /** This is a switch, because linking a lambda for each type would cost 4% of a save. */
  Object parse(Setting<?> value) {
    return switch (this) {
      case SWITCH -> value.match(value.text(), List.of(true, false));
      case TEXT -> value.text();
      case PATH -> value.path();
      case STYLE -> value.match(value.text(), List.of(Format.values()));
      case ORDER -> ImportOrder.parse(value);
      case WILDCARDS -> value.match(value.text(), List.of(Wildcards.values()));
      case WIDTH -> value.number(20, 10_000);
      case PORT -> value.number(1, 65_535);
      case RELEASE -> value.release();
      case CHARSET -> value.charset();
      case NAMES -> NamePatterns.parse(value);
      case PATHS -> PathPattern.parse(value);
      case BANS -> NamePatterns.parseRules(value);
      case MOVES -> MoveTable.parse(value);
      case REPORTS -> value.choices(List.of(ReportFormat.values()));
      case SEARCH_PATH -> value.searchPath();
    };
  }
}
