package dev.javaimports.maven.model;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.maven.model.ConfigurationContainer;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** The parameters of a plugin's execution, as evidence of what it may generate. */
record GeneratorSettings(List<Parameter> parameters) {
  private static final Pattern OUTPUT =
      Pattern.compile("(?i)out|dest|target|^to(dir|file)$|generat|^(test)?sourceRoot$");
  private static final Pattern INPUT = Pattern.compile("(?i)input|source|schema|spec|wsdl|xsd");

  /** Parameters with such names are dropped, because the settings are written to the cache. */
  private static final Pattern SECRET =
      Pattern.compile("(?i)passw|passphrase|secret|token|credential|auth|key$");

  /** A value under the name of its element or attribute. */
  record Parameter(String name, String value) {}

  /** Collects the parameters of the layers, which are an execution and its plugin. */
  static GeneratorSettings of(List<ConfigurationContainer> layers, Expressions expressions) {
    Set<Parameter> parameters = new LinkedHashSet<>();
    for (ConfigurationContainer layer : layers) {
      if (layer.getConfiguration() instanceof Xpp3Dom configuration) {
        collect(configuration, expressions, parameters);
      }
    }
    parameters.removeIf(parameter -> SECRET.matcher(parameter.name()).find());
    return new GeneratorSettings(List.copyOf(parameters));
  }

  private static void collect(Xpp3Dom element, Expressions expressions, Set<Parameter> parameters) {
    for (String attribute : element.getAttributeNames()) {
      parameters.add(
          new Parameter(attribute, expressions.evaluate(element.getAttribute(attribute))));
    }
    List<String> arguments = new ArrayList<>();
    for (Xpp3Dom child : element.getChildren()) {
      if (child.getName().matches("arg|argument|extraarg") && child.getValue() != null) {
        arguments.add(child.getValue().strip());
      } else {
        collect(child, expressions, parameters);
      }
    }
    // In <arg>-p</arg><arg>shop.api</arg>, the flag says what the next means, so they stay
    // together.
    String value = arguments.isEmpty() ? element.getValue() : String.join(" ", arguments);
    if (value != null && !value.isBlank()) {
      parameters.add(new Parameter(element.getName(), expressions.evaluate(value.strip())));
    }
  }

  Generator generator(String plugin, String phase, Path module) {
    boolean runsProcessors =
        Generator.shortName(plugin).matches("apt|processor|kotlin")
            || parameters.stream().anyMatch(it -> it.name().matches("processors?"));
    String text =
        parameters.stream()
            .map(it -> it.name() + " \"" + within(module, it.value()) + "\"\n")
            .collect(Collectors.joining());
    return new Generator(plugin, phase, runsProcessors, text, inputs(module));
  }

  /**
   * The paths that the plugin is given to read, as in {@code <inputSpec>api/shop.yaml</inputSpec>}.
   */
  private List<Path> inputs(Path module) {
    return parameters.stream()
        .filter(it -> INPUT.matcher(it.name()).find() && !OUTPUT.matcher(it.name()).find())
        .map(it -> within(module, it.value()))
        .filter(path -> path.matches("[\\w./-]*\\w/[\\w./-]+"))
        .map(path -> module.resolve(path).normalize())
        .filter(path -> !module.startsWith(path))
        .toList();
  }

  /** Makes paths relative to the module, so that no pattern matches a folder above it. */
  private static String within(Path module, String value) {
    return value.replace(module + File.separator, "").replace(module + "/", "").replace('\\', '/');
  }
}
