package dev.javaimports.gradle.task;

import dev.javaimports.engine.result.Mode;
import dev.javaimports.files.FileStore;
import dev.javaimports.files.RelativeName;
import dev.javaimports.gradle.GradleSourceSet;
import dev.javaimports.options.Layer;
import dev.javaimports.options.Option;
import dev.javaimports.options.Written;
import dev.javaimports.support.ShellWords;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * What the plugin asks for.
 *
 * @param task the name of the tasks that the user has called
 * @param start the folder in which Gradle was started
 * @param selected the folder of each project to be processed, by the path of its task
 * @param isWhole whether those are all the projects that have the plugin
 * @param typed the options that were given with {@code -P}
 * @param projects the description of every project of the build
 */
record TaskRequest(
    String task,
    Path build,
    Path start,
    int threads,
    Map<String, Path> selected,
    boolean isWhole,
    Map<String, String> typed,
    List<String> projects) {
  private static final String FIX = "javaimportsFix";

  /** Takes keys and values in turn. */
  static TaskRequest of(List<String> words) {
    Map<String, String> single = new HashMap<>();
    Map<String, Path> selected = new TreeMap<>();
    Map<String, String> typed = new TreeMap<>();
    List<String> projects = new ArrayList<>();
    for (int i = 0; i < words.size(); i += 2) {
      String value = words.get(i + 1);
      switch (words.get(i)) {
        case "selected" -> selected.put(value.split("\t", 2)[0], Path.of(value.split("\t", 2)[1]));
        case "typed" -> typed.put(value.split("=", 2)[0], value.split("=", 2)[1]);
        case "project" -> projects.add(value);
        default -> single.put(words.get(i), value);
      }
    }
    UnaryOperator<String> valueOf = key -> Objects.requireNonNull(single.get(key));
    return new TaskRequest(
        valueOf.apply("task"),
        Path.of(valueOf.apply("build")),
        Path.of(valueOf.apply("start")),
        Integer.parseInt(valueOf.apply("threads")),
        selected,
        !single.containsKey("passed"),
        typed,
        projects);
  }

  Mode mode() {
    return task.equals(FIX) ? Mode.FIX : Mode.CHECK;
  }

  /** The path of the task that covers a source set. */
  String taskOf(GradleSourceSet set) {
    return set.task().substring(0, set.task().lastIndexOf(':') + 1) + task;
  }

  /** The options of a project, under those that were typed. */
  Layer optionsOf(Path project, Map<String, Written> configuration) {
    Map<String, Written> values = new HashMap<>(configuration);
    for (Option<?> option : Option.in(Option.Place.GOAL)) {
      String value = typed.get(option.name);
      if (value != null) {
        values.put(option.name, Written.of(value));
      }
    }
    if (mode() == Mode.FIX) {
      values.keySet().removeAll(Option.OF_CHECK_ALONE);
    }
    return Layer.of(
        values,
        new Layer.Origin("", List.of(project, start, build), build, false, FileStore.disk()));
  }

  /** The words after Gradle's own that fix what this check has found, in all files or only some. */
  List<String> fixWords(Collection<Path> onlyFiles) {
    List<String> words = new ArrayList<>();
    (isWhole ? Set.of(task) : selected.keySet())
        .forEach(path -> words.add(path.substring(0, path.length() - task.length()) + FIX));
    Map<String, String> properties = new TreeMap<>(typed);
    properties
        .keySet()
        .retainAll(Option.all().stream().filter(Option::mattersToFix).map(it -> it.name).toList());
    List<String> names =
        onlyFiles.stream().map(file -> RelativeName.of(file, build)).sorted().toList();
    if (!names.isEmpty() && names.stream().allMatch(ShellWords::canBeListed)) {
      properties.put(Option.FILES.name, String.join(",", names));
    }
    properties.forEach((name, value) -> words.add("-Pjavaimports." + name + "=" + value));
    return words;
  }
}
