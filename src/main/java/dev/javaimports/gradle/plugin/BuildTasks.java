package dev.javaimports.gradle.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.gradle.StartParameter;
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

  private final Project root;
  private final Provider<SharedResults> results;
  private @Nullable List<Task> generators;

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
    TaskProvider<EngineTask> fix = registerEngine(FIX);
    TaskProvider<EngineTask> check = registerEngine(CHECK);
    check.configure(task -> task.mustRunAfter(fix));
    for (Project project : root.getAllprojects()) {
      registerDescription(project);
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
              task.mustRunAfter((Callable<List<Task>>) this::generators);
              // Gradle keeps a task that has state apart from clean, in the order in which they
              // were named.
              task.getLocalState()
                  .register(project.getLayout().getBuildDirectory().dir("tmp/" + DESCRIBE));
              task.getLines()
                  .set(
                      project.provider(
                          () -> {
                            BiFunction<Project, Boolean, List<Object>> describe =
                                fromScript("javaimportsDescribe");
                            return describe.apply(
                                project, isAskedFor(project, FIX) || isAskedFor(project, CHECK));
                          }));
            });
  }

  private TaskProvider<EngineTask> registerEngine(String name) {
    return root.getTasks()
        .register(
            name + ENGINE,
            EngineTask.class,
            task -> {
              StartParameter start = root.getGradle().getStartParameter();
              task.dependsOn((Callable<List<Task>>) this::descriptions);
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

  /** Asking by path also configures a project that Gradle would have left out. */
  private List<Task> descriptions() {
    List<Task> tasks =
        root.getAllprojects().stream()
            .map(it -> root.getTasks().getByPath(it.absoluteProjectPath(DESCRIBE)))
            .toList();
    root.apply(
        Map.of(
            "from",
            Objects.requireNonNull(
                BuildTasks.class.getResource("/dev/javaimports/gradle/describe.gradle"))));
    Consumer<Project> prepare = fromScript("javaimportsPrepare");
    root.getAllprojects().forEach(prepare);
    return tasks;
  }

  private List<Task> generators() {
    generators = generators != null ? generators : TaskOrder.generatorsOf(root);
    return generators;
  }

  /** The command line's script describes the projects, so that both see the same. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The script has no types.
  private <T> T fromScript(String name) {
    return (T)
        Objects.requireNonNull(
            ((ExtensionAware) root.getGradle()).getExtensions().getExtraProperties().get(name));
  }
}
