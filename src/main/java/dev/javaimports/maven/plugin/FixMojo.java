package dev.javaimports.maven.plugin;

import dev.javaimports.engine.result.Mode;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.ProjectBuilder;
import org.eclipse.aether.RepositorySystem;

/** Adds missing imports, removes unused ones and formats Javadoc, in main and test sources. */
@Mojo(name = "fix", defaultPhase = LifecyclePhase.PROCESS_SOURCES, threadSafe = true)
public final class FixMojo extends ImportsMojo {
  @Inject
  FixMojo(RepositorySystem repositorySystem, ProjectBuilder projectBuilder) {
    super(repositorySystem, projectBuilder);
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    run(Mode.FIX);
  }
}
