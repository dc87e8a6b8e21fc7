package dev.javaimports.cli.discovery;

import dev.javaimports.engine.run.Job;
import dev.javaimports.options.Written;
import java.nio.file.Path;
import java.util.Map;

/** Files that share their options and class path: a module, a target or a source root. */
public interface BuildTarget extends Job.Build {
  /** The description that {@code --verbose} prints. */
  String name();

  /** The folder to which {@code includes} and {@code excludes} are relative. */
  Path directory();

  /** The top folder of the build that sets its options. */
  default Path project() {
    return directory();
  }

  /**
   * Whether the build's own code was run to find this target, which shows that the user trusts it.
   */
  default boolean hasBeenRun() {
    return false;
  }

  /** The options that the build sets. */
  default Map<String, Written> configuration() {
    return Map.of();
  }
}
