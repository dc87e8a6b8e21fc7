package dev.javaimports.gradle.plugin;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/**
 * Checks or fixes all the projects that were asked for in one run, as the command line does, and
 * prints the findings.
 */
@UntrackedTask(because = "the engine itself knows which files are unchanged")
public abstract class EngineTask extends DefaultTask {
  /** Keys and values in turn, as {@code TaskRequest} reads them. */
  @Internal
  abstract ListProperty<String> getRequest();

  /** The options that were given with {@code -P}. */
  @Internal
  abstract MapProperty<String, String> getTyped();

  @Internal
  abstract Property<File> getUserHome();

  @Internal
  abstract Property<SharedResults> getResults();

  @TaskAction
  void run() throws IOException, ReflectiveOperationException {
    SharedResults results = getResults().get();
    List<String> request = new ArrayList<>(getRequest().get());
    // A daemon takes on the folder of each client, which -p does not change.
    request.addAll(List.of("start", System.getProperty("user.dir")));
    getTyped().get().forEach((name, value) -> request.addAll(List.of("typed", name + "=" + value)));
    results.descriptions.values().forEach(text -> request.addAll(List.of("project", text)));
    List<String> reply = EngineJar.call(getUserHome().get().toPath(), request);
    for (int i = 0; i < reply.size(); i += 2) {
      String key = reply.get(i);
      String text = reply.get(i + 1);
      if (key.equals("stop")) {
        throw new GradleException(text);
      } else if (key.startsWith(":")) {
        results.failures.put(key, text);
      } else {
        getLogger().log(LogLevel.valueOf(key), text);
      }
    }
  }
}
