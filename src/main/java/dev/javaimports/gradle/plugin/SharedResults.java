package dev.javaimports.gradle.plugin;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/** What the tasks of one build hand to each other. */
public abstract class SharedResults implements BuildService<BuildServiceParameters.None> {
  /** By the path of the task that wrote each. */
  final Map<String, String> descriptions = new ConcurrentHashMap<>();

  /** The message with which a project's task is to fail, by the path of that task. */
  final Map<String, String> failures = new ConcurrentHashMap<>();
}
