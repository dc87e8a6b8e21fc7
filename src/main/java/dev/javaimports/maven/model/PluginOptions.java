package dev.javaimports.maven.model;

import dev.javaimports.options.Option;
import dev.javaimports.options.Written;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.apache.maven.model.PluginExecution;

/** Reads this plugin's own configuration from a model. */
public final class PluginOptions {
  public static final String GROUP = "dev.javaimports";
  public static final String KEY = GROUP + ":javaimports-maven-plugin";
  public static final String PREFIX = "javaimports";

  private PluginOptions() {}

  /** The options of {@code check}. */
  public static Map<String, Written> of(Model model, Properties userProperties) {
    PluginSettings plugin = new PluginSettings(model, userProperties, KEY);
    return values(execution(plugin).map(plugin::in).orElse(plugin));
  }

  /** The execution whose options count: the one for direct calls, else the one that is bound. */
  public static Optional<PluginExecution> execution(PluginSettings plugin) {
    return Stream.of(
            plugin.executions(it -> it.getId().equals("default-cli")),
            plugin.executions(it -> plugin.isUsed() && it.getGoals().contains("check")),
            plugin.executions(it -> plugin.isUsed() && it.getGoals().contains("fix")))
        .flatMap(List::stream)
        .findFirst();
  }

  /** Whether a direct call must name this execution to get its options. */
  public static boolean differsFromDirectCall(PluginSettings plugin, String executionId) {
    return !values(plugin, executionId).equals(values(plugin, "default-cli"));
  }

  private static Map<String, Written> values(PluginSettings plugin, String executionId) {
    return values(
        plugin.allExecutions().stream()
            .filter(it -> it.getId().equals(executionId))
            .findFirst()
            .map(plugin::in)
            .orElse(plugin));
  }

  private static Map<String, Written> values(PluginSettings settings) {
    Map<String, Written> values = new TreeMap<>();
    for (Option<?> option : Option.in(Option.Place.GOAL)) {
      String name = option.name;
      List<String> items = settings.list(name);
      if (items.isEmpty()) {
        settings
            .property(PREFIX + "." + name)
            .ifPresent(value -> values.put(name, Written.of(value)));
      } else {
        values.put(name, new Written(items, settings.hasItems(name)));
      }
    }
    values.keySet().removeAll(Option.OF_CHECK_ALONE);
    return values;
  }
}
