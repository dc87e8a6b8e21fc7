package dev.javaimports.maven.plugin;

import dev.javaimports.engine.run.Job;
import dev.javaimports.maven.model.CheckstylePlugin;
import dev.javaimports.maven.model.OtherFormatters;
import dev.javaimports.maven.model.PluginOptions;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.SessionData;

/** What Maven hands to one goal in one module. */
record GoalContext(
    MavenSession session,
    MavenProject project,
    MojoExecution execution,
    RepositorySystem repositorySystem,
    ProjectBuilder projectBuilder,
    Log log)
    implements Job.Style {
  @Override
  public Optional<String> formatter() {
    return OtherFormatters.in(project.getModel());
  }

  @Override
  public Optional<String> checkstyle() {
    return Optional.of(CheckstylePlugin.rulesOf(project.getModel(), session.getUserProperties()));
  }

  /**
   * The one value of this type and name in the whole build. Modules that load the plugin in
   * different class loaders have different classes, and so share only the JDK's types.
   */
  <T> T shared(Class<T> type, String name, Supplier<T> initial) {
    Object key = List.of(PluginOptions.KEY, type, name);
    SessionData data = session.getRepositorySession().getData();
    if (data.get(key) == null) {
      data.set(key, null, initial.get());
    }
    return type.cast(data.get(key));
  }

  /** Tells this step of the build from others, and is the same in every module. */
  String step() {
    return execution.getGoal() + "@" + execution.getExecutionId();
  }

  /** Whether the user called this goal and no other. */
  boolean isOnlyGoal() {
    return execution.getSource() == MojoExecution.Source.CLI && session.getGoals().size() == 1;
  }

  boolean isLastModule() {
    return project.equals(session.getProjects().get(session.getProjects().size() - 1));
  }
}
