package dev.javaimports.maven.plugin;

import dev.javaimports.git.GitException;
import dev.javaimports.git.GitRepository;
import dev.javaimports.git.PreCommitHook;
import java.nio.file.Path;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Removes the hook of the install-hook goal, and restores the one that was there before. */
@Mojo(name = "uninstall-hook", aggregator = true, requiresProject = false, threadSafe = true)
public final class UninstallHookMojo extends AbstractMojo {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Override
  public void execute() throws MojoExecutionException {
    try {
      Path directory = Path.of(session.getExecutionRootDirectory());
      Path hook = PreCommitHook.uninstall(GitRepository.require(directory));
      getLog().info("javaimports no longer runs from " + hook);
    } catch (GitException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }
}
