package dev.javaimports.maven.plugin;

import dev.javaimports.engine.result.Mode;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Fails the build if the fix goal would change a file. Changes no source. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends ImportsMojo {
  /** Whether a file that needs changes fails the build. True by default. */
  @Parameter(property = "javaimports.failOnViolation")
  @Nullable String failOnViolation;

  /** Checks only the files staged in git, and reads all sources as they are staged. */
  @Parameter(property = "javaimports.staged")
  @Nullable String staged;

  /**
   * One SARIF file for all modules, relative to the folder of the POM that Maven was started on.
   */
  @Parameter(property = "javaimports.sarifFile")
  @Nullable String sarifFile;

  public CheckMojo() {
    super(Mode.CHECK);
  }
}
