package dev.javaimports.gradle.plugin;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.tasks.compile.AbstractCompile;

/**
 * Finds the tasks that must not write while sources are read, such as generators. They run before,
 * unless they need compiled code. Compiling waits for the check, so those run after it anyway.
 */
final class TaskOrder {
  private final Map<Task, Boolean> waitsForCompiler = new HashMap<>();

  private TaskOrder() {}

  /** What the compile tasks of a build need, as far as that needs no compile task itself. */
  static List<Task> generatorsOf(Project root) {
    TaskOrder order = new TaskOrder();
    root.getAllprojects()
        .forEach(
            project ->
                List.copyOf(project.getTasks().withType(AbstractCompile.class))
                    .forEach(order::waits));
    return order.waitsForCompiler.entrySet().stream()
        .filter(it -> !it.getValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private boolean waits(Task task) {
    Boolean known = waitsForCompiler.putIfAbsent(task, true);
    if (known != null) {
      return known;
    } else if (task instanceof VerdictTask || task instanceof DescribeTask) {
      return true; // As with compileJava.dependsOn(javaimportsFix).
    }
    boolean waits = task instanceof AbstractCompile;
    try {
      Set<Task> earlier = new HashSet<>(task.getTaskDependencies().getDependencies(task));
      if (!waits) {
        earlier.addAll(task.getMustRunAfter().getDependencies(task));
      }
      for (Task other : earlier) {
        waits |= waits(other);
      }
    } catch (RuntimeException e) {
      waits = true; // Gradle cannot run this task, and the description will say why.
    }
    waitsForCompiler.put(task, waits);
    return waits;
  }
}
