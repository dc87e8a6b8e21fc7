package dev.javaimports.cli.arguments;

import dev.javaimports.project.Format;
import dev.javaimports.project.ImportOrder;
import dev.javaimports.project.JavaLevel;
import dev.javaimports.project.Options;
import dev.javaimports.project.ReportFormat;
import dev.javaimports.project.UsageException;
import dev.javaimports.project.options.OptionFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the arguments ask for, checked before any file is touched. */
public final class Request {
  private static final int DOGSTATSD_PORT = 8125;

  private final Arguments arguments;
  private final Map<String, String> optionFlags = new HashMap<>();
  private final Options options;
  private final @Nullable JavaLevel level;
  private final int metricsPort;

  public Request(Arguments arguments) {
    this.arguments = arguments;
    for (Map.Entry<Flag, String> flag : arguments.flags().entrySet()) {
      if (flag.getKey().role == Flag.Role.OPTION) {
        String name = flag.getKey().optionName();
        optionFlags.put(
            name, OptionFiles.anchored(name, flag.getValue(), List.of(arguments.directory())));
      }
    }
    Path cache = arguments.path(Flag.CACHE_DIRECTORY);
    if (cache != null) {
      optionFlags.put("cacheDirectory", cache.toString());
    }

    options = options(Map.of());
    level = readLevel(arguments.text(Flag.RELEASE));
    metricsPort = readPort(arguments.text(Flag.METRICS_DATADOG_PORT));
    refuseConflicts();
  }

  /** The same request, but one that leaves imports of unknown classes as they are. */
  public Request withoutRepair() {
    Request other = new Request(arguments);
    other.optionFlags.put(Flag.REPAIR.optionName(), "false");
    return other;
  }

  public Arguments arguments() {
    return arguments;
  }

  public boolean has(Flag flag) {
    return arguments.has(flag);
  }

  public boolean readsRevision() {
    return has(Flag.STAGED) || has(Flag.COMMIT);
  }

  /** A path in the repository whose index or commit is to be read. */
  public Path gitFolder() {
    return arguments.operands().stream()
        .findFirst()
        .map(arguments::resolve)
        .filter(path -> !path.startsWith(arguments.directory()))
        .orElse(arguments.directory());
  }

  public boolean checks() {
    return has(Flag.CHECK) || readsRevision() || has(Flag.INSTALL_HOOK);
  }

  /** Whether the fixed source goes to standard output. */
  public boolean prints() {
    return !checks() && !has(Flag.REPLACE) && !has(Flag.DIFF);
  }

  public boolean readsInput() {
    List<String> operands = arguments.operands();
    return operands.contains("-") || (operands.isEmpty() && has(Flag.ASSUME_FILENAME));
  }

  public boolean sendsMetrics() {
    return has(Flag.METRICS_ENABLE) || has(Flag.TELEMETRY_ENABLE);
  }

  public boolean sendsTraces() {
    return has(Flag.TRACING_ENABLE) || has(Flag.TELEMETRY_ENABLE);
  }

  public int metricsPort() {
    return metricsPort;
  }

  public @Nullable JavaLevel level() {
    return level;
  }

  /** The options of the flags alone. */
  public Options options() {
    return options;
  }

  /** The options for code in the current folder whose POM has this configuration. */
  public Options options(Map<String, String> configuration) {
    return options(configuration, arguments.directory(), defaultFormat());
  }

  /** Whether Javadoc would be reflowed only because nothing chooses a format. */
  public boolean reflowsByDefault(Map<String, String> configuration) {
    return defaultFormat().equalsIgnoreCase("project")
        && !hasFormat(configuration)
        && !has(Flag.FIX_ONLY);
  }

  /** The options for code in this folder. A flag overrules the build's configuration. */
  public Options options(Map<String, String> configuration, Path directory, String defaultFormat) {
    List<Path> bases = List.of(directory, arguments.directory());
    Map<String, String> values = new HashMap<>(configuration);
    if (prints()) {
      values.remove("failOnUnresolved"); // Half-written code is normal in an editor.
    }
    values.putAll(optionFlags);
    boolean isFormatChosen = hasFormat(configuration);
    if (!isFormatChosen) {
      values.put("format", defaultFormat);
    }
    Options parsed = Options.parse(values, bases);
    if (!has(Flag.FIX_ONLY)) {
      return parsed;
    }
    // The order that a chosen format implies still holds, or a later check would fail.
    if (isFormatChosen
        && parsed.format().isWholeFile()
        && parsed.order().style() != ImportOrder.Style.CUSTOM) {
      values.put("order", parsed.order().style().name());
    }
    values.put("format", Format.NONE.name());
    return Options.parse(values, bases);
  }

  /** Whether a flag or this configuration sets the format. */
  private boolean hasFormat(Map<String, String> configuration) {
    return !optionFlags.getOrDefault("format", configuration.getOrDefault("format", "")).isBlank();
  }

  /** The format where nothing sets one. */
  public String defaultFormat() {
    return Objects.requireNonNullElse(arguments.text(Flag.DEFAULT_FORMAT), "project");
  }

  /**
   * Whether this is a call that nicolascouvrat/javaimports answers with a file in Google's style.
   */
  public boolean fixesOneFileByDefault() {
    List<String> operands = arguments.operands();
    boolean isOneFile =
        operands.size() == 1 && !arguments.resolve(operands.get(0)).toFile().isDirectory();
    return (isOneFile || readsInput())
        && !checks()
        && !has(Flag.FILES_FROM)
        && !has(Flag.DEFAULT_FORMAT);
  }

  private void refuseConflicts() {
    if (has(Flag.REPLACE) && readsRevision()) {
      throw new UsageException(
          "--staged and --commit only check, so they cannot go with --replace."
              + " Run the check; it prints the command that fixes the work tree.");
    }
    refuseBoth(Flag.REPLACE, Flag.CHECK);
    for (Flag other :
        List.of(Flag.REPLACE, Flag.CHECK, Flag.DIFF, Flag.STAGED, Flag.COMMIT, Flag.INSTALL_HOOK)) {
      refuseBoth(Flag.FETCH_DEPENDENCIES, other);
    }
    if (has(Flag.FETCH_DEPENDENCIES)
        && (arguments.isOff(Flag.BUILD_TOOL) || arguments.isOff(Flag.GRADLE))) {
      throw new UsageException(
          "--fetch-dependencies starts Gradle, which another flag turns off. Leave out one.");
    }
    refuseBoth(Flag.STAGED, Flag.COMMIT);
    refuseBoth(Flag.INSTALL_HOOK, Flag.UNINSTALL_HOOK);
    if (options.since() != null && readsRevision()) {
      refuseBoth(Flag.SINCE, has(Flag.STAGED) ? Flag.STAGED : Flag.COMMIT);
    }
    if (readsInput()) {
      for (Flag flag : List.of(Flag.REPLACE, Flag.STAGED, Flag.COMMIT, Flag.FILES_FROM)) {
        if (has(flag)) {
          throw new UsageException(flag + " cannot go with standard input. Leave out one.");
        }
      }
      if (arguments.operands().size() > 1) {
        throw new UsageException("Standard input cannot go with other files. Run them apart.");
      }
    }
    if (options.reports().contains(ReportFormat.GITHUB) && (prints() || has(Flag.DIFF))) {
      throw new UsageException(
          "The github report needs standard output for itself. Use --check or --replace, without"
              + " --diff.");
    }
  }

  private void refuseBoth(Flag one, Flag other) {
    if (has(one) && has(other)) {
      throw new UsageException(one + " cannot go with " + other + ". Leave out one.");
    }
  }

  private static @Nullable JavaLevel readLevel(@Nullable String value) {
    if (value == null) {
      return null;
    }
    return JavaLevel.parse(value, true)
        .orElseThrow(() -> Arguments.invalid(Flag.RELEASE, value, "Java versions such as 8 or 17"));
  }

  private static int readPort(@Nullable String value) {
    if (value == null) {
      return DOGSTATSD_PORT;
    }
    int port = value.matches("\\d{1,5}") ? Integer.parseInt(value) : 0;
    if (port < 1 || port > 65535) {
      throw Arguments.invalid(Flag.METRICS_DATADOG_PORT, value, "1 to 65535");
    }
    return port;
  }
}
