package dev.javaimports.maven.plugin;

import dev.javaimports.git.GitException;
import dev.javaimports.git.GitRepository;
import dev.javaimports.git.PreCommitHook;
import java.nio.file.Path;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Installs a git pre-commit hook that checks the staged files. An existing hook keeps working. */
@Mojo(name = "install-hook", aggregator = true, threadSafe = true)
public final class InstallHookMojo extends AbstractMojo {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  @Override
  public void execute() throws MojoExecutionException {
    MavenCommand commands = new MavenCommand(session, execution.getVersion());
    Path directory = commands.projectDirectory();
    try {
      Path hook =
          PreCommitHook.install(GitRepository.require(directory), directory, commands.hook());
      getLog().info("Installed " + hook + ". To remove it, run: " + commands.uninstallHook());
    } catch (GitException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }
}
