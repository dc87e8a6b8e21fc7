package dev.javaimports.options;

import static dev.javaimports.options.ValueType.NAMES;
import static dev.javaimports.options.ValueType.PATH;
import static dev.javaimports.options.ValueType.PATHS;
import static dev.javaimports.options.ValueType.STYLE;
import static dev.javaimports.options.ValueType.SWITCH;
import static dev.javaimports.options.ValueType.TEXT;

import dev.javaimports.project.JavaLevel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The table of all options. A row gives the flag, its line in the help, the key in a settings file,
 * the default, and whether the cache key has it. A new option takes a row here, a member in each
 * plugin and a row in {@code docs/options.md}; tests hold those to this table.
 *
 * @param <T> the type of its value
 */
@SuppressWarnings("UnusedTypeParameter") // It gives Options.get its type.
public final class Option<T> {
  /** What an option decides, with its heading in the help. */
  public enum Topic {
    ACTION("What to do"),
    SELECTION("Which files"),
    /** These make the key under which a module is recorded as clean. */
    CHANGES("What changes"),
    PROJECT("The project (by default, the Maven, Gradle or Bazel project around each file)"),
    FINDINGS("Findings"),
    TELEMETRY("Telemetry, to a Datadog agent");

    public final String heading;

    Topic(String heading) {
      this.heading = heading;
    }
  }

  /** Where an option can be set. */
  public enum Place {
    FLAG,
    GOAL,
    FILE
  }

  /** Rows that have the same topic, and can be set in the same places. */
  private record Group(Topic topic, List<Place> places) {
    Group in(Place... only) {
      return new Group(topic, List.of(only));
    }

    <T> Option<T> row(String name, ValueType type, @Nullable String byDefault, String help) {
      Option<T> option = new Option<>(this, name, type, byDefault, help);
      TABLE.add(option);
      return option;
    }

    /** A switch that is off by default. */
    Option<Boolean> off(String name, String help) {
      return row(name, SWITCH, "false", help);
    }
  }

  private static final List<Option<?>> TABLE = new ArrayList<>();
  private static final List<Place> ANYWHERE = List.of(Place.values());

  private static final Group ACTION = new Group(Topic.ACTION, List.of(Place.FLAG));
  private static final Group SELECTION = new Group(Topic.SELECTION, ANYWHERE);
  private static final Group SELECTION_FLAG = SELECTION.in(Place.FLAG);
  private static final Group CHANGE = new Group(Topic.CHANGES, ANYWHERE);
  private static final Group CHANGE_FLAG = CHANGE.in(Place.FLAG);
  private static final Group PROJECT = new Group(Topic.PROJECT, ANYWHERE);
  private static final Group PROJECT_FLAG = PROJECT.in(Place.FLAG);
  private static final Group FINDINGS = new Group(Topic.FINDINGS, ANYWHERE);
  private static final Group TELEMETRY = new Group(Topic.TELEMETRY, List.of(Place.FLAG));

  public static final Option<Boolean> REPLACE =
      ACTION.off("replace", "Write the files; also -w and -r");
  public static final Option<Boolean> CHECK =
      ACTION.off("check", "Change nothing; report what needs a fix");
  public static final Option<Boolean> DIFF = ACTION.off("diff", "Print the changes as a patch");
  public static final Option<Boolean> WARN_ONLY =
      ACTION.off("warnOnly", "Exit with 77 on findings");
  public static final Option<Boolean> INSTALL_HOOK =
      ACTION.off("installHook", "Check each git commit, with the other flags given");
  public static final Option<Boolean> UNINSTALL_HOOK =
      ACTION.off("uninstallHook", "Remove that check");
  public static final Option<Boolean> FETCH_DEPENDENCIES =
      ACTION.off("fetchDependencies", "Have Gradle download what the sources need");
  public static final Option<Boolean> VERBOSE =
      ACTION.off("verbose", "Also print projects, fixes and timings; also -v");
  public static final Option<Boolean> HELP = ACTION.off("help", "Print this text; also -h");
  public static final Option<Boolean> VERSION = ACTION.off("version", "Print the version");

  public static final Option<Path> ASSUME_FILENAME =
      SELECTION_FLAG.row("assumeFilename", PATH, null, "The name of standard input");
  public static final Option<String> FILES_FROM =
      SELECTION_FLAG.row("filesFrom", TEXT, null, "A file of names by line or NUL, or -");
  public static final Option<Boolean> STAGED =
      SELECTION.in(Place.FLAG, Place.GOAL).off("staged", "Check git's index");
  public static final Option<String> COMMIT =
      SELECTION_FLAG.row("commit", TEXT, null, "Check what this commit holds");
  public static final Option<String> SINCE =
      SELECTION.row("since", TEXT, null, "Only what differs from this ref's merge base");
  public static final Option<List<PathPattern>> INCLUDES =
      SELECTION.row("includes", PATHS, "", "Only what these Ant-style patterns match");
  public static final Option<List<PathPattern>> EXCLUDES =
      SELECTION.row("excludes", PATHS, "", "Skip what these patterns match");
  public static final Option<List<PathPattern>> FILES =
      SELECTION.row("files", PATHS, "", "Only these files and folders");
  public static final Option<Boolean> SKIP = SELECTION.off("skip", "Process nothing");

  public static final Option<Boolean> FIX_ONLY = CHANGE_FLAG.off("fixOnly", "Change only imports");
  public static final Option<Boolean> ALLOW_SYNTAX_ERRORS =
      CHANGE_FLAG.off("allowSyntaxErrors", "Add imports to a broken file");
  public static final Option<Format> FORMAT =
      CHANGE.row("format", STYLE, "project", "none, project, javadoc, google or aosp");
  public static final Option<Format> DEFAULT_FORMAT =
      CHANGE_FLAG.row("defaultFormat", STYLE, "project", "The format if nothing sets one");
  public static final Option<ImportOrder> ORDER =
      CHANGE.row(
          "order", ValueType.ORDER, "keep", "google, aosp, intellij, eclipse, groups or a file");
  public static final Option<Integer> LINE_LENGTH =
      CHANGE.row("lineLength", ValueType.WIDTH, null, "The width of Javadoc");
  public static final Option<Boolean> FORMAT_MARKDOWN =
      CHANGE.off("formatMarkdown", "Wrap /// comments too");
  public static final Option<Boolean> ADD_MISSING =
      CHANGE.row("addMissing", SWITCH, "true", "Add the imports that the code lacks");
  public static final Option<Boolean> REMOVE_UNUSED =
      CHANGE.row("removeUnused", SWITCH, "true", "Remove unused and duplicate imports");
  public static final Option<Wildcards> WILDCARDS =
      CHANGE.row("wildcards", ValueType.WORD, "keep", "keep or expand");
  public static final Option<Boolean> SHORTEN_QUALIFIED =
      CHANGE.off("shortenQualified", "Turn qualified names into imports");
  public static final Option<Boolean> REPAIR =
      CHANGE.off("repair", "Replace imports of classes that have moved");
  public static final Option<Boolean> ADD_FOR_JAVADOC =
      CHANGE.off("addForJavadoc", "Add imports that only Javadoc needs");
  public static final Option<Boolean> REMOVE_REDUNDANT =
      CHANGE.off("removeRedundant", "Remove those of java.lang and the package");
  public static final Option<NamePatterns> PREFER =
      CHANGE.row("prefer", NAMES, "", "Names that win a tie");
  public static final Option<NamePatterns> DENY =
      CHANGE.row("deny", NAMES, "", "Names that are never added");
  public static final Option<NamePatterns> FORBID =
      CHANGE.row("forbid", ValueType.BANS, "", "PATTERN[=REASON] or a file");
  public static final Option<MoveTable> MOVES =
      CHANGE.row("moves", ValueType.MOVES, "", "OLD=NEW or a file of such lines");

  /** The location or the XML of the build's Checkstyle configuration. No user sets it. */
  public static final Option<String> CHECKSTYLE = CHANGE.in().row("checkstyle", TEXT, "", "");

  public static final Option<List<String>> CLASS_PATH =
      PROJECT_FLAG.row(
          "classPath", ValueType.SEARCH_PATH, "", "Jars and class folders; reads no build");
  public static final Option<List<String>> SOURCE_PATH =
      PROJECT_FLAG.row(
          "sourcePath", ValueType.SEARCH_PATH, "", "Source folders and files; reads no build");
  public static final Option<JavaLevel> RELEASE =
      PROJECT_FLAG.row("release", ValueType.RELEASE, null, "The code's Java version");
  public static final Option<Boolean> BUILD_TOOL =
      PROJECT_FLAG.off("buildTool", "Ask Gradle or Bazel, which run scripts");
  public static final Option<Boolean> GRADLE =
      PROJECT_FLAG.row("gradle", SWITCH, "true", "Use Gradle's answer");
  public static final Option<Path> REPOSITORY =
      PROJECT_FLAG.row("repository", PATH, null, "The local Maven repository");
  public static final Option<Charset> ENCODING =
      PROJECT.row("encoding", ValueType.CHARSET, null, "The sources' encoding");
  public static final Option<Path> CACHE_DIRECTORY =
      PROJECT.row("cacheDirectory", PATH, null, "Where to keep the cache");

  public static final Option<Boolean> FAIL_ON_VIOLATION =
      FINDINGS.row("failOnViolation", SWITCH, "true", "Fail if a file needs a fix");
  public static final Option<Boolean> FAIL_ON_UNRESOLVED =
      FINDINGS.off("failOnUnresolved", "Fail if no import is found");
  public static final Option<Boolean> EXPLAIN =
      FINDINGS.off("explain", "Print the evidence for each choice");
  public static final Option<List<ReportFormat>> REPORTS =
      FINDINGS.row("reports", ValueType.REPORTS, "", "sarif, checkstyle, github, patch");
  public static final Option<Path> REPORT_DIRECTORY =
      FINDINGS.in(Place.FLAG).row("reportDirectory", PATH, null, "Instead of target/javaimports");
  public static final Option<Path> SARIF_FILE =
      FINDINGS.in(Place.GOAL, Place.FILE).row("sarifFile", PATH, null, "");

  public static final Option<Boolean> METRICS_ENABLE =
      TELEMETRY.off("metricsEnable", "Send metrics");
  public static final Option<Boolean> TRACING_ENABLE =
      TELEMETRY.off("tracingEnable", "Send a trace");
  public static final Option<Boolean> TELEMETRY_ENABLE =
      TELEMETRY.off("telemetryEnable", "Send both");
  public static final Option<String> METRICS_DATADOG_HOST =
      TELEMETRY.row("metricsDatadogHost", TEXT, "localhost", "The agent's host");
  public static final Option<Integer> METRICS_DATADOG_PORT =
      TELEMETRY.row("metricsDatadogPort", ValueType.PORT, "8125", "The agent's port");

  /** The names of those that say how a plugin's check runs, and not what is done to a file. */
  public static final List<String> OF_CHECK_ALONE = List.of(STAGED.name, SARIF_FILE.name);

  /** The key in a POM and in a settings file. */
  public final String name;

  /** As a user would write it. Null if there is no value unless one is given. */
  public final @Nullable String byDefault;

  public final Topic topic;
  public final String help;
  public final ValueType type;
  private final List<Place> places;

  private Option(
      Group group, String name, ValueType type, @Nullable String byDefault, String help) {
    this.name = name;
    this.type = type;
    this.byDefault = byDefault;
    this.topic = group.topic();
    this.places = group.places();
    this.help = help;
  }

  public static List<Option<?>> all() {
    return Collections.unmodifiableList(TABLE);
  }

  /** Those that can be set in a place, in the order of the table. */
  public static List<Option<?>> in(Place place) {
    List<Option<?>> some = new ArrayList<>(TABLE);
    some.removeIf(option -> !option.isIn(place));
    return some;
  }

  public boolean isIn(Place place) {
    return places.contains(place);
  }

  public boolean isSwitch() {
    return type == SWITCH;
  }

  /** Whether the command that fixes what a check has found must repeat it. */
  public boolean mattersToFix() {
    return topic == Topic.SELECTION
        ? isIn(Place.FILE)
        : topic == Topic.CHANGES || topic == Topic.PROJECT;
  }

  /** Its flag, such as {@code --add-missing}. */
  @Override
  public String toString() {
    StringBuilder flag = new StringBuilder("--");
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      flag.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
    }
    return flag.toString();
  }
}
