package dev.javaimports.cli.arguments;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Every flag. Its spelling is its name in kebab case, after one dash or two. */
public enum Flag {
  REPLACE(Value.BOOLEAN, Role.RUN),
  CHECK(Value.BOOLEAN, Role.RUN),
  DIFF(Value.BOOLEAN, Role.RUN),
  INSTALL_HOOK(Value.BOOLEAN, Role.RUN),
  UNINSTALL_HOOK(Value.BOOLEAN, Role.RUN),
  FETCH_DEPENDENCIES(Value.BOOLEAN, Role.RUN),
  HELP(Value.BOOLEAN, Role.RUN),
  VERSION(Value.BOOLEAN, Role.RUN),
  VERBOSE(Value.BOOLEAN, Role.RUN),
  WARN_ONLY(Value.BOOLEAN, Role.RUN),
  REPORT_DIRECTORY(Value.PATH, Role.RUN),
  ASSUME_FILENAME(Value.PATH, Role.RUN),
  FILES_FROM(Value.PATH, Role.RUN),
  STAGED(Value.BOOLEAN, Role.RUN),
  COMMIT(Value.TEXT, Role.RUN),
  METRICS_ENABLE(Value.BOOLEAN, Role.RUN),
  METRICS_DATADOG_HOST(Value.TEXT, Role.RUN),
  METRICS_DATADOG_PORT(Value.TEXT, Role.RUN),
  TRACING_ENABLE(Value.BOOLEAN, Role.RUN),
  TELEMETRY_ENABLE(Value.BOOLEAN, Role.RUN),

  FIX_ONLY(Value.BOOLEAN, Role.RESULT),
  ALLOW_SYNTAX_ERRORS(Value.BOOLEAN, Role.RESULT),
  DEFAULT_FORMAT(Value.TEXT, Role.RESULT),
  REPOSITORY(Value.PATH, Role.RESULT),
  CLASS_PATH(Value.PATH_LIST, Role.RESULT),
  SOURCE_PATH(Value.PATH_LIST, Role.RESULT),
  RELEASE(Value.TEXT, Role.RESULT),
  GRADLE(Value.BOOLEAN, Role.RESULT),
  BUILD_TOOL(Value.BOOLEAN, Role.RESULT),

  ADD_MISSING(Value.BOOLEAN, Role.OPTION),
  REMOVE_UNUSED(Value.BOOLEAN, Role.OPTION),
  FORMAT(Value.TEXT, Role.OPTION),
  ORDER(Value.TEXT, Role.OPTION),
  REPAIR(Value.BOOLEAN, Role.OPTION),
  ADD_FOR_JAVADOC(Value.BOOLEAN, Role.OPTION),
  REMOVE_REDUNDANT(Value.BOOLEAN, Role.OPTION),
  LINE_LENGTH(Value.TEXT, Role.OPTION),
  FORMAT_MARKDOWN(Value.BOOLEAN, Role.OPTION),
  WILDCARDS(Value.TEXT, Role.OPTION),
  SHORTEN_QUALIFIED(Value.BOOLEAN, Role.OPTION),
  PREFER(Value.LIST, Role.OPTION),
  DENY(Value.LIST, Role.OPTION),
  FORBID(Value.LIST, Role.OPTION),
  MOVES(Value.LIST, Role.OPTION),
  INCLUDES(Value.LIST, Role.OPTION),
  EXCLUDES(Value.LIST, Role.OPTION),
  FILES(Value.LIST, Role.OPTION),
  SINCE(Value.TEXT, Role.OPTION),
  ENCODING(Value.TEXT, Role.OPTION),
  FAIL_ON_VIOLATION(Value.BOOLEAN, Role.OPTION),
  FAIL_ON_UNRESOLVED(Value.BOOLEAN, Role.OPTION),
  REPORTS(Value.LIST, Role.OPTION),
  EXPLAIN(Value.BOOLEAN, Role.OPTION),
  CACHE_DIRECTORY(Value.PATH, Role.OPTION),
  SKIP(Value.BOOLEAN, Role.OPTION);

  /** What follows a flag. A repeated list adds up; otherwise the last value counts. */
  public enum Value {
    BOOLEAN,
    TEXT,
    LIST,
    PATH,
    PATH_LIST
  }

  /** What a flag decides. */
  public enum Role {
    /** The flag decides what this run does and prints. */
    RUN,
    /** The flag decides what a fixed file looks like. */
    RESULT,
    /** An option that the plugin has too. */
    OPTION
  }

  public final Value value;
  public final Role role;
  private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

  Flag(Value value, Role role) {
    this.value = value;
    this.role = role;
  }

  /** The flag with this spelling, which has no leading dashes. */
  static @Nullable Flag of(String spelling) {
    String wanted =
        switch (spelling) {
          case "r", "w" -> "replace";
          case "v" -> "verbose";
          case "h" -> "help";
          case "cp", "classpath" -> "class-path";
          case "sourcepath" -> "source-path";
          default -> spelling;
        };
    for (Flag flag : values()) {
      if (flag.word.equals(wanted)) {
        return flag;
      }
    }
    return null;
  }

  /** The name of an {@link Role#OPTION} in a POM. */
  public String optionName() {
    StringBuilder name = new StringBuilder(word);
    for (int dash; (dash = name.indexOf("-")) >= 0; ) {
      name.deleteCharAt(dash).setCharAt(dash, Character.toUpperCase(name.charAt(dash)));
    }
    return name.toString();
  }

  @Override
  public String toString() {
    return "--" + word;
  }
}
