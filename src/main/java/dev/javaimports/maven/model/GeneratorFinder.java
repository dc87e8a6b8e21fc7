package dev.javaimports.maven.model;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Finds the steps of a build that may generate code. Every execution before a compilation counts as
 * one, unless it is known to generate nothing.
 */
final class GeneratorFinder {
  /**
   * The short names of plugins that generate no code, or none that this tool cannot read anyway.
   */
  private static final Set<String> HARMLESS =
      Set.of(
          "animal-sniffer",
          "apache-rat",
          "assembly",
          "bnd",
          "build-helper",
          "buildnumber",
          "bundle",
          "checkstyle",
          "clean",
          "compiler",
          "cyclonedx",
          "dependency-check",
          "deploy",
          "directory",
          "docker",
          "duplicate-finder",
          "editorconfig",
          "enforcer",
          "failsafe",
          "flatten",
          "fmt",
          "forbiddenapis",
          "formatter",
          "frontend",
          "git-commit-id",
          "git-build-hook",
          "gpg",
          "impsort",
          "install",
          "jacoco",
          "jandex",
          "japicmp",
          "jar",
          "javadoc",
          "javaimports",
          "jib",
          "license",
          "modernizer",
          "moditect",
          "native",
          "nexus-staging",
          "os",
          "pmd",
          "plexus-component-metadata",
          "prettier",
          "properties",
          "remote-resources",
          "revapi",
          "shade",
          "sisu",
          "site",
          "sortpom",
          "source",
          "spotbugs",
          "spotless",
          "spring-boot",
          "spring-javaformat",
          "surefire",
          "tidy",
          "toolchains",
          "versions",
          "war");

  /** Plugins that are harmless but for the goals that match. */
  private static final Map<String, String> GENERATING_GOALS =
      Map.ofEntries(
          Map.entry("dependency", "unpack.*"),
          Map.entry("kotlin", ".*kapt"),
          Map.entry("gmavenplus", "execute"),
          Map.entry("scala", "script|run"),
          Map.entry("plugin", "helpmojo"));

  /** A packaging of any other name brings a lifecycle of its own. */
  private static final Set<String> PLAIN_PACKAGINGS =
      Set.of(
          "jar",
          "war",
          "ear",
          "ejb",
          "rar",
          "pom",
          "bundle",
          "maven-plugin",
          "maven-archetype",
          "takari-jar");

  private GeneratorFinder() {}

  static List<Generator> of(
      Model model, Path module, Expressions expressions, DefaultPhases phases) {
    Set<Generator> generators = new LinkedHashSet<>();
    if (!PLAIN_PACKAGINGS.contains(model.getPackaging())) {
      String name = "the packaging " + model.getPackaging();
      generators.add(new Generator(name, "generate-sources", false, "", List.of()));
    }
    for (Resource resource : model.getBuild().getResources()) {
      if (leadsToSources(resource.getTargetPath())) {
        List<Path> templates = List.of(module.resolve(resource.getDirectory()));
        generators.add(
            new Generator("maven-resources-plugin", "process-resources", false, "", templates));
      }
    }
    for (Plugin plugin : model.getBuild().getPlugins()) {
      for (PluginExecution execution : plugin.getExecutions()) {
        for (String goal : execution.getGoals()) {
          if (mayGenerate(plugin, execution, goal)) {
            String phase =
                Optional.ofNullable(execution.getPhase())
                    .or(() -> phases.of(plugin, goal))
                    .orElse("generate-sources");
            generators.add(
                GeneratorSettings.of(List.of(execution, plugin), expressions)
                    .generator(plugin.getArtifactId(), classicPhase(phase), module));
          }
        }
      }
    }
    generators.removeIf(generator -> !Generator.PHASES.contains(generator.phase()));
    return List.copyOf(generators);
  }

  /**
   * Maven 3's name for a phase such as {@code before:compile}. An unknown expression counts as the
   * usual phase of generators.
   */
  private static String classicPhase(String phase) {
    String bare = phase.replaceAll("^(before|after):|\\[.*]$", "");
    return switch (bare) {
      case "sources", "resources", "test-sources", "test-resources" -> "generate-" + bare;
      default -> Expressions.isUnknown(bare) ? "generate-sources" : bare;
    };
  }

  private static boolean mayGenerate(Plugin plugin, PluginExecution execution, String goal) {
    String name = Generator.shortName(plugin.getArtifactId());
    if (HARMLESS.contains(name) || "true".equals(parameter(plugin, execution, "skip"))) {
      return false;
    }
    if (name.equals("resources")) {
      return leadsToSources(parameter(plugin, execution, "outputDirectory"));
    }
    return goal.matches(GENERATING_GOALS.getOrDefault(name, ".*"));
  }

  /**
   * Resources that are filtered into a folder such as {@code
   * <targetPath>../generated-sources</targetPath>} are templates of Java files.
   */
  private static boolean leadsToSources(@Nullable String folder) {
    return folder != null
        && folder.matches(
            "(?i)(.*[/\\\\])?[^/\\\\]*(gen|java|src|(?<!re)source|template|filtered)[^/\\\\]*([/\\\\][^/\\\\]*)?[/\\\\]?");
  }

  private static @Nullable String parameter(Plugin plugin, PluginExecution execution, String name) {
    return PluginSettings.element(List.of(execution, plugin), name)
        .map(Xpp3Dom::getValue)
        .orElse(null);
  }
}
