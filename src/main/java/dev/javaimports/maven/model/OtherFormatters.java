package dev.javaimports.maven.model;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Finds the plugin that already formats a module's Java code, and so owns its layout. */
public final class OtherFormatters {
  private static final String FORMATTER = ".*(format|fmt|prettier|jalopy).*";
  private static final String OTHER_LANGUAGE =
      ".*(xml|json|yaml|pom|sql|scala|ktfmt|kotlin|clj|licen[cs]e|markdown|css|properties|proto|informat).*";

  /** Spotless's steps and settings that leave the layout of code and comments alone. */
  private static final Set<String> NOT_FORMATTING =
      Set.of(
          "includes",
          "excludes",
          "encoding",
          "lineEndings",
          "ratchetFrom",
          "toggleOffOn",
          "importOrder",
          "removeUnusedImports",
          "removeWildcardImports",
          "forbidWildcardImports",
          "expandWildcardImports",
          "forbidModuleImports",
          "licenseHeader",
          "trimTrailingWhitespace",
          "endWithNewline",
          "indent",
          "replace",
          "replaceRegex",
          "formatAnnotations",
          "cleanthat");

  private OtherFormatters() {}

  /**
   * The formatter's artifactId. It counts even without an execution, since CI may call it directly.
   */
  public static Optional<String> in(Model model) {
    return model.getBuild().getPlugins().stream()
        .filter(OtherFormatters::formatsJava)
        .map(Plugin::getArtifactId)
        .findFirst();
  }

  private static boolean formatsJava(Plugin plugin) {
    String name = plugin.getArtifactId();
    if (!name.startsWith("spotless")) {
      return name.matches(FORMATTER) && !name.matches(OTHER_LANGUAGE);
    }
    return Stream.<ConfigurationContainer>concat(Stream.of(plugin), plugin.getExecutions().stream())
        .anyMatch(
            layer ->
                layer.getConfiguration() instanceof Xpp3Dom configuration
                    && hasFormattingStep(configuration));
  }

  /**
   * As in {@code <java><googleJavaFormat/></java>}, but not {@code <java><importOrder/></java>}.
   */
  private static boolean hasFormattingStep(Xpp3Dom spotless) {
    Stream<Xpp3Dom> generic =
        Xml.items(spotless, "formats").stream()
            .filter(format -> String.valueOf(format.getChild("includes")).contains(".java"));
    return Stream.concat(Stream.of(spotless.getChildren("java")), generic)
        .flatMap(format -> Stream.of(format.getChildren()))
        .anyMatch(step -> !NOT_FORMATTING.contains(step.getName()));
  }
}
