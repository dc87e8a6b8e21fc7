package dev.javaimports.options;

import static dev.javaimports.options.Option.Topic.ACTION;
import static dev.javaimports.options.Option.Topic.CHANGES;
import static dev.javaimports.options.Option.Topic.FINDINGS;
import static dev.javaimports.options.Option.Topic.PROJECT;
import static dev.javaimports.options.Option.Topic.SELECTION;
import static dev.javaimports.options.Option.Topic.TELEMETRY;

import dev.javaimports.project.JavaLevel;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The table of all options. A row gives the flag, its line in the help, the key in a settings file,
 * the default, and whether the cache key has it. A new option takes a row here, a field in the Mojo
 * and a row in {@code docs/options.md}; a test holds those two to this table.
 *
 * @param <T> the type of its value
 */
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

  /**
   * What a value looks like.
   *
   * @param shape its word in the help, which is empty for a switch
   * @param separator what joins the values of a repeated flag. If it is empty, the last one counts
   */
  record Type<T>(String shape, String separator, Function<Setting<?>, T> parser) {}

  private static final List<Option<?>> TABLE = new ArrayList<>();
  private static final Set<Place> ANYWHERE = Set.of(Place.values());
  private static final Set<Place> FLAG = Set.of(Place.FLAG);

  private static final Type<Boolean> SWITCH =
      single("", value -> value.choice(List.of(true, false)));
  private static final Type<String> TEXT = single("TEXT", Setting::text);
  private static final Type<Path> PATH = single("PATH", Setting::path);
  private static final Type<Format> STYLE =
      single("STYLE", value -> value.choice(List.of(Format.values())));
  private static final Type<NamePatterns> NAMES = list("PATTERNS", NamePatterns::parse);
  private static final Type<List<PathPattern>> PATHS = list("PATHS", PathPattern::parse);
  private static final Type<List<String>> SEARCH_PATH =
      new Type<>("PATH", File.pathSeparator, Setting::searchPath);

  public static final Option<Boolean> REPLACE =
      action("replace", "Write the files; also -w and -r");
  public static final Option<Boolean> CHECK =
      action("check", "Change nothing; report what needs a fix");
  public static final Option<Boolean> DIFF = action("diff", "Print the changes as a patch");
  public static final Option<Boolean> WARN_ONLY = action("warnOnly", "Exit with 77 on findings");
  public static final Option<Boolean> INSTALL_HOOK =
      action("installHook", "Check each git commit, with the other flags given");
  public static final Option<Boolean> UNINSTALL_HOOK = action("uninstallHook", "Remove that check");
  public static final Option<Boolean> FETCH_DEPENDENCIES =
      action("fetchDependencies", "Have Gradle download what the sources need");
  public static final Option<Boolean> VERBOSE =
      action("verbose", "Also print projects, fixes and timings; also -v");
  public static final Option<Boolean> HELP = action("help", "Print this text; also -h");
  public static final Option<Boolean> VERSION = action("version", "Print the version");

  public static final Option<Path> ASSUME_FILENAME =
      row("assumeFilename", PATH, null, SELECTION, FLAG, "The name of standard input");
  public static final Option<String> FILES_FROM =
      row("filesFrom", TEXT, null, SELECTION, FLAG, "A file of names by line or NUL, or -");
  public static final Option<Boolean> STAGED =
      row(
          "staged",
          SWITCH,
          "false",
          SELECTION,
          Set.of(Place.FLAG, Place.GOAL),
          "Check git's index");
  public static final Option<String> COMMIT =
      row("commit", TEXT, null, SELECTION, FLAG, "Check what this commit holds");
  public static final Option<String> SINCE =
      row("since", TEXT, null, SELECTION, ANYWHERE, "Only what differs from this ref's merge base");
  public static final Option<List<PathPattern>> INCLUDES =
      row("includes", PATHS, "", SELECTION, ANYWHERE, "Only what these Ant-style patterns match");
  public static final Option<List<PathPattern>> EXCLUDES =
      row("excludes", PATHS, "", SELECTION, ANYWHERE, "Not what these match");
  public static final Option<List<PathPattern>> FILES =
      row("files", PATHS, "", SELECTION, ANYWHERE, "Only these files and folders");
  public static final Option<Boolean> SKIP =
      row("skip", SWITCH, "false", SELECTION, ANYWHERE, "Process nothing");

  public static final Option<Boolean> FIX_ONLY =
      row("fixOnly", SWITCH, "false", CHANGES, FLAG, "Change only imports");
  public static final Option<Boolean> ALLOW_SYNTAX_ERRORS =
      row("allowSyntaxErrors", SWITCH, "false", CHANGES, FLAG, "Add imports to a broken file");
  public static final Option<Format> FORMAT =
      change("format", STYLE, "project", "none, project, javadoc, google or aosp");
  public static final Option<Format> DEFAULT_FORMAT =
      row("defaultFormat", STYLE, "project", CHANGES, FLAG, "The format if nothing sets one");
  public static final Option<ImportOrder> ORDER =
      change(
          "order",
          single("ORDER", ImportOrder::parse),
          "keep",
          "google, aosp, intellij, eclipse, groups or a file");
  public static final Option<Integer> LINE_LENGTH =
      change("lineLength", number(20, 10_000), null, "The width of Javadoc");
  public static final Option<Boolean> FORMAT_MARKDOWN =
      change("formatMarkdown", SWITCH, "false", "Wrap /// comments too");
  public static final Option<Boolean> ADD_MISSING =
      change("addMissing", SWITCH, "true", "Add the imports that the code lacks");
  public static final Option<Boolean> REMOVE_UNUSED =
      change("removeUnused", SWITCH, "true", "Remove unused and duplicate imports");
  public static final Option<Wildcards> WILDCARDS =
      change(
          "wildcards",
          single("WORD", it -> it.choice(List.of(Wildcards.values()))),
          "keep",
          "Or expand");
  public static final Option<Boolean> SHORTEN_QUALIFIED =
      change("shortenQualified", SWITCH, "false", "Turn qualified names into imports");
  public static final Option<Boolean> REPAIR =
      change("repair", SWITCH, "false", "Replace imports of classes that have moved");
  public static final Option<Boolean> ADD_FOR_JAVADOC =
      change("addForJavadoc", SWITCH, "false", "Add imports that only Javadoc needs");
  public static final Option<Boolean> REMOVE_REDUNDANT =
      change("removeRedundant", SWITCH, "false", "Remove those of java.lang and the package");
  public static final Option<NamePatterns> PREFER =
      change("prefer", NAMES, "", "Names that win a tie");
  public static final Option<NamePatterns> DENY =
      change("deny", NAMES, "", "Names that are never added");
  public static final Option<NamePatterns> FORBID =
      change("forbid", list("RULES", NamePatterns::parseRules), "", "PATTERN[=REASON] or a file");
  public static final Option<MoveTable> MOVES =
      change("moves", list("RULES", MoveTable::parse), "", "OLD=NEW or a file of such lines");

  /** The location or the XML of the build's Checkstyle configuration. No user sets it. */
  public static final Option<String> CHECKSTYLE =
      row("checkstyle", TEXT, "", CHANGES, Set.of(), "");

  public static final Option<List<String>> CLASS_PATH =
      row("classPath", SEARCH_PATH, "", PROJECT, FLAG, "Jars and class folders; reads no build");
  public static final Option<List<String>> SOURCE_PATH =
      row("sourcePath", SEARCH_PATH, "", PROJECT, FLAG, "Source folders and files; reads no build");
  public static final Option<JavaLevel> RELEASE =
      row("release", single("N", Setting::release), null, PROJECT, FLAG, "The code's Java version");
  public static final Option<Boolean> BUILD_TOOL =
      row("buildTool", SWITCH, "false", PROJECT, FLAG, "Ask Gradle or Bazel, which run scripts");
  public static final Option<Boolean> GRADLE =
      row("gradle", SWITCH, "true", PROJECT, FLAG, "Use Gradle's answer");
  public static final Option<Path> REPOSITORY =
      row("repository", PATH, null, PROJECT, FLAG, "The local Maven repository");
  public static final Option<Charset> ENCODING =
      row("encoding", single("NAME", Setting::charset), null, PROJECT, ANYWHERE, "Of the sources");
  public static final Option<Path> CACHE_DIRECTORY =
      row("cacheDirectory", PATH, null, PROJECT, ANYWHERE, "Where to keep the cache");

  public static final Option<Boolean> FAIL_ON_VIOLATION =
      row("failOnViolation", SWITCH, "true", FINDINGS, ANYWHERE, "Fail if a file needs a fix");
  public static final Option<Boolean> FAIL_ON_UNRESOLVED =
      row("failOnUnresolved", SWITCH, "false", FINDINGS, ANYWHERE, "Fail if no import is found");
  public static final Option<Boolean> EXPLAIN =
      row("explain", SWITCH, "false", FINDINGS, ANYWHERE, "Print the evidence for each choice");
  public static final Option<List<ReportFormat>> REPORTS =
      row(
          "reports",
          list("FORMATS", it -> it.choices(List.of(ReportFormat.values()))),
          "",
          FINDINGS,
          ANYWHERE,
          "sarif, checkstyle, github, patch");
  public static final Option<Path> REPORT_DIRECTORY =
      row("reportDirectory", PATH, null, FINDINGS, FLAG, "Instead of target/javaimports");
  public static final Option<Path> SARIF_FILE =
      row("sarifFile", PATH, null, FINDINGS, Set.of(Place.GOAL, Place.FILE), "");

  public static final Option<Boolean> METRICS_ENABLE =
      row("metricsEnable", SWITCH, "false", TELEMETRY, FLAG, "Send metrics");
  public static final Option<Boolean> TRACING_ENABLE =
      row("tracingEnable", SWITCH, "false", TELEMETRY, FLAG, "Send a trace");
  public static final Option<Boolean> TELEMETRY_ENABLE =
      row("telemetryEnable", SWITCH, "false", TELEMETRY, FLAG, "Send both");
  public static final Option<String> METRICS_DATADOG_HOST =
      row("metricsDatadogHost", TEXT, "localhost", TELEMETRY, FLAG, "The agent's host");
  public static final Option<Integer> METRICS_DATADOG_PORT =
      row("metricsDatadogPort", number(1, 65_535), "8125", TELEMETRY, FLAG, "Its port");

  /** The key in a POM and in a settings file. */
  public final String name;

  /** As a user would write it. Null if there is no value unless one is given. */
  public final @Nullable String byDefault;

  public final Topic topic;
  public final String help;
  final Type<T> type;
  private final Set<Place> places;

  private Option(
      String name,
      Type<T> type,
      @Nullable String byDefault,
      Topic topic,
      Set<Place> places,
      String help) {
    this.name = name;
    this.type = type;
    this.byDefault = byDefault;
    this.topic = topic;
    this.places = places;
    this.help = help;
  }

  private static <T> Option<T> row(
      String name,
      Type<T> type,
      @Nullable String byDefault,
      Topic topic,
      Set<Place> places,
      String help) {
    Option<T> option = new Option<>(name, type, byDefault, topic, places, help);
    TABLE.add(option);
    return option;
  }

  private static Option<Boolean> action(String name, String help) {
    return row(name, SWITCH, "false", ACTION, FLAG, help);
  }

  private static <T> Option<T> change(
      String name, Type<T> type, @Nullable String byDefault, String help) {
    return row(name, type, byDefault, CHANGES, ANYWHERE, help);
  }

  private static <T> Type<T> single(String shape, Function<Setting<?>, T> parser) {
    return new Type<>(shape, "", parser);
  }

  private static <T> Type<T> list(String shape, Function<Setting<?>, T> parser) {
    return new Type<>(shape, ",", parser);
  }

  private static Type<Integer> number(int least, int most) {
    return single("N", value -> value.number(least, most));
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
    return type.shape().isEmpty();
  }

  public String shape() {
    return type.shape();
  }

  public String separator() {
    return type.separator();
  }

  /** Whether the command that fixes what a check has found must repeat it. */
  public boolean mattersToFix() {
    return topic == CHANGES || topic == PROJECT || (topic == SELECTION && isIn(Place.FILE));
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
