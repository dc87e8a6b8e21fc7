package dev.javaimports.gradle.plugin;

import org.gradle.api.Plugin;
import org.gradle.api.Project;

/** The plugin {@code dev.javaimports}. */
public final class JavaimportsPlugin implements Plugin<Project> {
  static final String ID = "dev.javaimports";

  @Override
  public void apply(Project project) {
    project.getExtensions().create("javaimports", JavaimportsExtension.class);
    // Projects may load the plugin in different class loaders, so the first serves them all.
    if (!BuildTasks.areIn(project.getRootProject())) {
      new BuildTasks(project.getRootProject()).register();
    }
  }
}
