package dev.javaimports.maven.model;

import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.model.Model;

/** Finds the Checkstyle configuration that a module's build names. */
public final class CheckstylePlugin {
  private static final String KEY = "org.apache.maven.plugins:maven-checkstyle-plugin";

  private CheckstylePlugin() {}

  /**
   * The configuration's location, or the XML of rules that stand in the POM, or else the empty
   * text.
   */
  public static String rulesOf(Model model, Properties userProperties) {
    PluginSettings plugin = new PluginSettings(model, userProperties, KEY);
    return Stream.concat(plugin.executions(any -> true).stream().map(plugin::in), Stream.of(plugin))
        .flatMap(
            call ->
                call
                    .element("checkstyleRules")
                    .map(element -> element.getChild("module"))
                    .map(Object::toString)
                    .or(() -> call.text("configLocation", "checkstyle.config.location"))
                    .stream())
        .findFirst()
        .orElse("");
  }
}
