package dev.javaimports.gradle.plugin;

import java.util.stream.Collectors;
import org.gradle.api.DefaultTask;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/**
 * Describes one project. Each has its own such task, since Gradle lets no other resolve its class
 * paths.
 */
@UntrackedTask(because = "it writes no file")
public abstract class DescribeTask extends DefaultTask {
  /** Objects whose texts make the description. Some of them look at the disk when asked. */
  @Internal
  abstract ListProperty<Object> getLines();

  @Internal
  abstract Property<SharedResults> getResults();

  @TaskAction
  void describe() {
    String text = getLines().get().stream().map(Object::toString).collect(Collectors.joining());
    getResults().get().descriptions.put(getPath(), text);
  }
}
