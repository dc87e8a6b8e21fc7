package dev.javaimports.maven.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.model.Build;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginContainer;
import org.apache.maven.model.PluginExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that a plugin would get, read from an effective model without running the plugin.
 * As in Maven, an execution beats its plugin, the POM's configuration beats a property, and a
 * property of the command line beats one of the POM.
 */
public record PluginSettings(
    Model model,
    Properties userProperties,
    List<Plugin> declarations,
    @Nullable PluginExecution execution) {
  /** Takes the plugin's key in the form {@code groupId:artifactId}. */
  public PluginSettings(Model model, Properties userProperties, String key) {
    this(model, userProperties, declarations(model, key), null);
  }

  private static List<Plugin> declarations(Model model, String key) {
    Build build = model.getBuild();
    return build == null
        ? List.of()
        : Stream.<PluginContainer>of(build, build.getPluginManagement())
            .filter(Objects::nonNull)
            .flatMap(container -> container.getPlugins().stream())
            .filter(plugin -> plugin.getKey().equals(key))
            .toList();
  }

  /** Whether the POM names the plugin at all, if only in its plugin management. */
  public boolean isDeclared() {
    return !declarations.isEmpty();
  }

  /** Whether the plugin is among those that the build runs. */
  boolean isUsed() {
    return isDeclared()
        && model.getBuild().getPlugins().stream()
            .anyMatch(plugin -> plugin.getKey().equals(declarations.get(0).getKey()));
  }

  List<PluginExecution> allExecutions() {
    // Maven has already merged a managed declaration into a used one.
    return isDeclared() ? declarations.get(0).getExecutions() : List.of();
  }

  /** The executions that match, without those that the phase {@code none} switches off. */
  List<PluginExecution> executions(Predicate<PluginExecution> wanted) {
    return allExecutions().stream()
        .filter(execution -> !"none".equals(execution.getPhase()) && wanted.test(execution))
        .toList();
  }

  PluginSettings in(PluginExecution execution) {
    return new PluginSettings(model, userProperties, declarations, execution);
  }

  Optional<String> text(String parameter, String property) {
    return element(parameter).flatMap(it -> usable(it.getValue())).or(() -> property(property));
  }

  Optional<String> property(String name) {
    return usable(userProperties.getProperty(name, model.getProperties().getProperty(name)));
  }

  /** The items of a list parameter, or its own text if it has no items. */
  List<String> list(String parameter) {
    return written(parameter).stream().flatMap(item -> usable(item).stream()).toList();
  }

  /** Like {@link #list}, but an expression stays in it for the caller to evaluate. */
  List<String> written(String parameter) {
    return element(parameter).stream()
        .flatMap(list -> list.getChildCount() > 0 ? Stream.of(list.getChildren()) : Stream.of(list))
        .map(Xml::text)
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** The entries of a map parameter, which may lie inside others. */
  Map<String, String> map(String parameter, String... inner) {
    Xpp3Dom outer = element(parameter).orElse(new Xpp3Dom(parameter));
    Map<String, String> entries = new LinkedHashMap<>();
    for (Xpp3Dom entry : Xml.at(outer, inner).getChildren()) {
      entries.put(entry.getName(), Xml.text(entry));
    }
    return entries;
  }

  boolean hasItems(String parameter) {
    return element(parameter).filter(list -> list.getChildCount() > 0).isPresent();
  }

  Optional<Xpp3Dom> element(String parameter) {
    return element(
        Stream.<ConfigurationContainer>concat(Stream.ofNullable(execution), declarations.stream())
            .toList(),
        parameter);
  }

  /** The parameter in the first of the layers that sets it. */
  static Optional<Xpp3Dom> element(List<ConfigurationContainer> layers, String parameter) {
    for (ConfigurationContainer layer : layers) {
      if (layer.getConfiguration() instanceof Xpp3Dom configuration
          && configuration.getChild(parameter) != null) {
        return Optional.of(configuration.getChild(parameter));
      }
    }
    return Optional.empty();
  }

  /** Maven gives a plugin nothing for a property that is not defined. */
  private static Optional<String> usable(@Nullable String value) {
    return Optional.ofNullable(value)
        .map(String::strip)
        .filter(text -> !text.isEmpty() && !(text.startsWith("${") && text.endsWith("}")));
  }
}
