package dev.javaimports.options;

import java.io.File;
import java.util.List;

/** How an option's value is parsed. The help shows the name as the value's placeholder. */
public enum ValueType {
  SWITCH,
  TEXT,
  PATH,
  STYLE,
  ORDER,
  WORD,
  WIDTH,
  PORT,
  RELEASE,
  CHARSET,
  NAMES,
  PATHS,
  BANS,
  MOVES,
  REPORTS,
  SEARCH_PATH;

  /** What joins the values of a repeated flag. If it is empty, the last one counts. */
  public String separator() {
    boolean isList = List.of(NAMES, PATHS, BANS, MOVES, REPORTS).contains(this);
    return this == SEARCH_PATH ? File.pathSeparator : isList ? "," : "";
  }

  /** This is a switch, because linking a lambda for each type would cost 4% of a save. */
  Object parse(Setting<?> value) {
    return switch (this) {
      case SWITCH -> value.match(value.text(), List.of(true, false));
      case TEXT -> value.text();
      case PATH -> value.path();
      case STYLE -> value.match(value.text(), List.of(Format.values()));
      case ORDER -> ImportOrder.parse(value);
      case WORD -> value.match(value.text(), List.of(Wildcards.values()));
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
