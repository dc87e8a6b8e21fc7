package dev.javaimports.maven;

import dev.javaimports.engine.Mode;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectBuilder;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** Fails the build if the fix goal would change a file. Changes no source. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends ImportsMojo {
  /** Whether a file that needs changes fails the build. */
  @Parameter(property = "javaimports.failOnViolation", defaultValue = "true")
  private @Nullable String failOnViolation;

  /** Checks only the files staged in git, and reads all sources as they are staged. */
  @Parameter(property = "javaimports.staged", defaultValue = "false")
  private String staged;

  /**
   * One SARIF file for all modules, relative to the folder of the POM that Maven was started on.
   */
  @Parameter(property = "javaimports.sarifFile")
  private @Nullable String sarifFile;

  @Inject
  CheckMojo(RepositorySystem repositorySystem, ProjectBuilder projectBuilder) {
    super(repositorySystem, projectBuilder);
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (!staged.equalsIgnoreCase("true") && !staged.equalsIgnoreCase("false")) {
      throw new MojoExecutionException(
          "Invalid value '" + staged + "' for option staged. Allowed values: true, false");
    }
    run(
        Mode.CHECK,
        failOnViolation,
        Boolean.parseBoolean(staged),
        Optional.ofNullable(sarifFile).filter(name -> !name.isBlank()));
  }
}
