package dev.javaimports.cli.discovery;

import dev.javaimports.engine.run.Job;
import dev.javaimports.options.Written;
import dev.javaimports.project.Compilation;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Files that share their options and class path: a module, a target or a source root. */
public interface BuildTarget extends Job.Style {
  /** As in {@link Job.Build#compilations}. */
  List<Compilation> compilations(
      Set<Path> files, @Nullable Charset encoding, Consumer<String> warnings);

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
