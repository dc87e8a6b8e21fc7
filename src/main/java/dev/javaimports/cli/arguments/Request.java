package dev.javaimports.cli.arguments;

import dev.javaimports.options.Layer;
import dev.javaimports.options.Option;
import dev.javaimports.options.Options;
import dev.javaimports.options.ReportFormat;
import dev.javaimports.support.UsageException;
import java.nio.file.Path;
import java.util.List;

/**
 * What the arguments ask for, checked before any file is touched.
 *
 * @param options those of the flags alone
 */
public record Request(Arguments arguments, Options options) {
  public Request(Arguments arguments) {
    this(arguments, new Options(arguments.layer()));
    refuseConflicts();
  }

  /** Whether a switch is on, or another flag is given. */
  public boolean has(Option<?> flag) {
    return flag.isSwitch()
        ? Boolean.TRUE.equals(options.get(flag))
        : arguments.flags().containsKey(flag);
  }

  /** The flags over what a build sets. */
  public Layer over(Layer build) {
    // Half-written code is normal in an editor.
    return options.layer.over(prints() ? build.with(Option.FAIL_ON_UNRESOLVED, false) : build);
  }

  public boolean readsRevision() {
    return has(Option.STAGED) || has(Option.COMMIT);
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
    return has(Option.CHECK) || readsRevision() || has(Option.INSTALL_HOOK);
  }

  /** Whether the fixed source goes to standard output. */
  public boolean prints() {
    return !checks() && !has(Option.REPLACE) && !has(Option.DIFF);
  }

  public boolean readsInput() {
    List<String> operands = arguments.operands();
    return operands.contains("-") || (operands.isEmpty() && has(Option.ASSUME_FILENAME));
  }

  public boolean sendsMetrics() {
    return has(Option.METRICS_ENABLE) || has(Option.TELEMETRY_ENABLE);
  }

  public boolean sendsTraces() {
    return has(Option.TRACING_ENABLE) || has(Option.TELEMETRY_ENABLE);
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
        && !has(Option.FILES_FROM)
        && !has(Option.DEFAULT_FORMAT);
  }

  private void refuseConflicts() {
    if (has(Option.REPLACE) && readsRevision()) {
      throw new UsageException(
          "--staged and --commit only check, so they cannot go with --replace."
              + " Run the check; it prints the command that fixes the work tree.");
    }
    refuseBoth(Option.REPLACE, Option.CHECK);
    for (Option<?> other :
        List.of(
            Option.REPLACE,
            Option.CHECK,
            Option.DIFF,
            Option.STAGED,
            Option.COMMIT,
            Option.INSTALL_HOOK)) {
      refuseBoth(Option.FETCH_DEPENDENCIES, other);
    }
    if (has(Option.FETCH_DEPENDENCIES)
        && ((options.isSet(Option.BUILD_TOOL) && !has(Option.BUILD_TOOL)) || !has(Option.GRADLE))) {
      throw new UsageException(
          "--fetch-dependencies starts Gradle, which another flag turns off. Leave out one.");
    }
    refuseBoth(Option.STAGED, Option.COMMIT);
    refuseBoth(Option.INSTALL_HOOK, Option.UNINSTALL_HOOK);
    if (options.isSet(Option.SINCE) && readsRevision()) {
      refuseBoth(Option.SINCE, has(Option.STAGED) ? Option.STAGED : Option.COMMIT);
    }
    if (readsInput()) {
      for (Option<?> flag :
          List.of(Option.REPLACE, Option.STAGED, Option.COMMIT, Option.FILES_FROM)) {
        if (has(flag)) {
          throw new UsageException(flag + " cannot go with standard input. Leave out one.");
        }
      }
      if (arguments.operands().size() > 1) {
        throw new UsageException("Standard input cannot go with other files. Run them apart.");
      }
    }
    if (options.get(Option.REPORTS).contains(ReportFormat.GITHUB)
        && (prints() || has(Option.DIFF))) {
      throw new UsageException(
          "The github report needs standard output for itself. Use --check or --replace, without"
              + " --diff.");
    }
  }

  private void refuseBoth(Option<?> one, Option<?> other) {
    if (has(one) && has(other)) {
      throw new UsageException(one + " cannot go with " + other + ". Leave out one.");
    }
  }
}
