package dev.javaimports.maven.model;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.model.Model;
import org.codehaus.plexus.util.introspection.ReflectionValueExtractor;

/**
 * Evaluates the expressions that building a model leaves in a plugin's configuration, such as
 * <code>
 * ${project.parent.basedir}</code>. Maven does that only when it runs the plugin.
 *
 * @param lineage the module, then its parents as far as they are on disk
 */
public record Expressions(List<Pom> lineage, Properties properties) {
  /** A project on disk, with its effective model. */
  public record Pom(Model model, File file) {}

  private static final Pattern EXPRESSION = Pattern.compile("\\$\\{([^}]+)}");

  /** This limit is reached only by a property that refers to itself. */
  private static final int MOST_NESTED = 20;

  public static boolean isUnknown(String evaluated) {
    return evaluated.contains("${");
  }

  /** The text with every known expression replaced. The others stay as they are. */
  String evaluate(String text) {
    String result = text;
    for (int i = 0; i < MOST_NESTED && isUnknown(result); i++) {
      result = substitute(result, this::valueOf);
    }
    return result;
  }

  /** Replaces each expression that has a value, once. */
  static String substitute(String text, Function<String, Optional<String>> values) {
    Matcher matcher = EXPRESSION.matcher(text);
    return matcher.replaceAll(
        found -> Matcher.quoteReplacement(values.apply(found.group(1)).orElse(found.group())));
  }

  private Optional<String> valueOf(String expression) {
    String inPom = lineage.get(0).model().getProperties().getProperty(expression);
    return ofProject(expression.replaceFirst("^pom\\.|^(?=basedir$)", "project."), 0)
        .or(() -> Optional.ofNullable(properties.getProperty(expression, inPom)));
  }

  private Optional<String> ofProject(String expression, int generation) {
    if (!expression.startsWith("project.") || generation >= lineage.size()) {
      return Optional.empty();
    }
    Pom pom = lineage.get(generation);
    List<String> parts = List.of(expression.split("\\.", 3));
    String rest = parts.size() > 2 ? "." + parts.get(2) : "";
    return switch (parts.get(1)) {
      case "parent" -> ofProject("project" + rest, generation + 1);
      case "basedir" -> follow(pom.file().getAbsoluteFile().getParentFile(), rest);
      case "rootDirectory" -> follow(NewerPom.rootDirectory(pom.file().toPath()).toFile(), rest);
      case "file" -> follow(pom.file().getAbsoluteFile(), rest);
      case "properties" ->
          Optional.ofNullable(pom.model().getProperties().getProperty(parts.get(parts.size() - 1)));
      default -> follow(pom.model(), "." + parts.get(1) + rest);
    };
  }

  /** Follows a chain of getters, such as {@code .build.directory}, to a text or a file. */
  private static Optional<String> follow(Object start, String getters) {
    try {
      Object value =
          getters.isEmpty() ? start : ReflectionValueExtractor.evaluate("start" + getters, start);
      return value instanceof String || value instanceof File
          ? Optional.of(value.toString())
          : Optional.empty();
    } catch (Exception e) { // The extractor declares no narrower exception.
      return Optional.empty();
    }
  }
}
