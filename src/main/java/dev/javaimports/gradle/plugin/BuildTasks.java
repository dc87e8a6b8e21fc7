package dev.javaimports.gradle.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.gradle.StartParameter;
import org.gradle.api.CircularReferenceException;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.plugins.ExtensionAware;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.AbstractCompile;
import org.gradle.language.base.plugins.LifecycleBasePlugin;
import org.jspecify.annotations.Nullable;

/**
 * The tasks of a whole build. Every project describes itself, one task runs the engine on them, and
 * each project that has the plugin gets the two tasks that users call.
 */
final class BuildTasks {
  private static final String DESCRIBE = "javaimportsSources";
  private static final String FIX = "javaimportsFix";
  private static final String CHECK = "javaimportsCheck";

  /** Makes the name of the task that does the work of the tasks with the name before it. */
  private static final String ENGINE = "Run";

  private static final String PREFIX = "javaimports.";

  /** The command line's script describes the projects, so that both see the same. */
  private static final String SCRIPT = "/dev/javaimports/gradle/describe.gradle";

  /**
   * What is known of the configured build.
   *
   * @param descriptions by a project's path, what gives its lines, with or without class paths
   */
  private record Survey(
      Map<String, Function<Boolean, List<Object>>> descriptions, List<Task> generators) {}

  private final Project root;
  private final Provider<SharedResults> results;
  private @Nullable Survey survey;

  private boolean areEvaluated;

  BuildTasks(Project root) {
    this.root = root;
    results =
        root.getGradle()
            .getSharedServices()
            .registerIfAbsent("javaimports", SharedResults.class, spec -> {});
  }

  static boolean areIn(Project root) {
    return root.getTasks().getNames().contains(DESCRIBE);
  }

  void register() {
    root.getAllprojects().forEach(this::registerDescription);
    root.getGradle().projectsEvaluated(gradle -> areEvaluated = true);
    TaskProvider<EngineTask> fix = registerEngine(FIX);
    TaskProvider<EngineTask> check = registerEngine(CHECK);
    check.configure(task -> task.mustRunAfter(fix));
    for (Project project : root.getAllprojects()) {
      project
          .getTasks()
          .withType(AbstractCompile.class)
          .configureEach(compile -> compile.mustRunAfter(fix, check));
      project
          .getPluginManager()
          .withPlugin(
              JavaimportsPlugin.ID,
              plugin -> {
                registerVerdict(
                    project,
                    FIX,
                    fix,
                    "formatting",
                    "Adds missing imports, removes unused ones and formats Javadoc.");
                registerVerdict(
                    project,
                    CHECK,
                    check,
                    LifecycleBasePlugin.VERIFICATION_GROUP,
                    "Fails if javaimportsFix would change a file.");
                project
                    .getPlugins()
                    .withType(
                        LifecycleBasePlugin.class,
                        base -> project.getTasks().named("check", all -> all.dependsOn(CHECK)));
              });
    }
  }

  private void registerVerdict(
      Project project,
      String name,
      TaskProvider<EngineTask> engine,
      String group,
      String description) {
    TaskProvider<VerdictTask> verdict =
        project
            .getTasks()
            .register(
                name,
                VerdictTask.class,
                task -> {
                  task.setGroup(group);
                  task.setDescription(description);
                  task.dependsOn(engine);
                  task.usesService(results);
                  task.getResults().set(results);
                });
    project
        .getTasks()
        .withType(AbstractCompile.class)
        .configureEach(compile -> compile.mustRunAfter(verdict));
  }

  private void registerDescription(Project project) {
    project
        .getTasks()
        .register(
            DESCRIBE,
            DescribeTask.class,
            task -> {
              task.usesService(results);
              task.getResults().set(results);
              task.mustRunAfter(
                  (Callable<List<Task>>) () -> isConfigured() ? survey().generators() : List.of());
              // Only a task with files of its own is kept from running while clean does.
              task.getLocalState()
                  .register(project.getLayout().getBuildDirectory().dir("tmp/" + DESCRIBE));
              task.getLines().set(project.provider(() -> linesOf(project)));
            });
  }

  private List<Object> linesOf(Project project) {
    boolean needsClassPaths = isAskedFor(project, FIX) || isAskedFor(project, CHECK);
    return Objects.requireNonNull(survey().descriptions().get(project.getPath()))
        .apply(needsClassPaths);
  }

  private TaskProvider<EngineTask> registerEngine(String name) {
    return root.getTasks()
        .register(
            name + ENGINE,
            EngineTask.class,
            task -> {
              StartParameter start = root.getGradle().getStartParameter();
              root.getAllprojects()
                  .forEach(project -> task.dependsOn(project.getTasks().named(DESCRIBE)));
              task.usesService(results);
              task.getResults().set(results);
              task.getUserHome().set(start.getGradleUserHomeDir());
              task.getRequest().set(root.provider(() -> requestFor(name, start)));
              task.getTyped().set(root.provider(() -> typedOptions(start)));
            });
  }

  private List<String> requestFor(String name, StartParameter start) {
    List<String> request =
        new ArrayList<>(List.of("task", name, "build", root.getProjectDir().getPath()));
    request.addAll(List.of("threads", Integer.toString(start.getMaxWorkerCount())));
    for (Project project : root.getAllprojects()) {
      if (project.getPluginManager().hasPlugin(JavaimportsPlugin.ID)) {
        String key = isAskedFor(project, name) ? "selected" : "passed";
        request.addAll(
            List.of(key, project.absoluteProjectPath(name) + "\t" + project.getProjectDir()));
      }
    }
    return request;
  }

  /** The properties are read through a provider, so that the configuration cache notices them. */
  private Map<String, String> typedOptions(StartParameter start) {
    Map<String, String> typed = new TreeMap<>();
    root.getProviders()
        .gradlePropertiesPrefixedBy(PREFIX)
        .get()
        .forEach(
            (key, value) -> {
              if (start.getProjectProperties().containsKey(key)) {
                typed.put(key.substring(PREFIX.length()), value);
              }
            });
    return typed;
  }

  private boolean isAskedFor(Project project, String name) {
    return project.getPluginManager().hasPlugin(JavaimportsPlugin.ID)
        && root.getGradle().getTaskGraph().hasTask(project.absoluteProjectPath(name))
        && project.getTasks().getByName(name) instanceof VerdictTask task
        && task.getOnlyIf().isSatisfiedBy(task);
  }

  /**
   * Gradle asks for this while it plans the tasks, which is when the script has to look at them.
   */
  private Survey survey() {
    if (survey == null) {
      root.apply(Map.of("from", Objects.requireNonNull(BuildTasks.class.getResource(SCRIPT))));
      @SuppressWarnings("unchecked") // The script has no types that Java could name.
      var script =
          (Function<Project, Map<String, Function<Boolean, List<Object>>>>)
              Objects.requireNonNull(
                  ((ExtensionAware) root.getGradle())
                      .getExtensions()
                      .getExtraProperties()
                      .get("javaimportsDescriptions"));
      survey = new Survey(script.apply(root), TaskOrder.generatorsOf(root));
    }
    return survey;
  }

  /** Other plugins may ask for the order of tasks while scripts are still to run. */
  private boolean isConfigured() {
    if (!root.getGradle().getStartParameter().isConfigureOnDemand()) {
      return areEvaluated;
    }
    try {
      // Gradle would leave out the projects that no task names.
      root.getAllprojects().forEach(project -> root.evaluationDependsOn(project.getPath()));
      return true;
    } catch (CircularReferenceException e) {
      return false;
    }
  }
}
