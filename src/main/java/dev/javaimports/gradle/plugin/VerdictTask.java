package dev.javaimports.gradle.plugin;

import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/**
 * The task that users call. It has the build's one {@link EngineTask} cover its project, and fails
 * if that project is at fault.
 */
@UntrackedTask(because = "a file's verdict depends on other projects and on git")
public abstract class VerdictTask extends DefaultTask {
  @Internal
  abstract Property<SharedResults> getResults();

  @TaskAction
  void conclude() {
    String failure = getResults().get().failures.get(getPath());
    if (failure != null) {
      throw new GradleException(failure);
    }
  }
}
