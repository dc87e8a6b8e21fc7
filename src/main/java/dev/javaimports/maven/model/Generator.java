package dev.javaimports.maven.model;

import java.nio.file.Path;
import java.util.List;

/**
 * A step of the build that may write sources or classes for the compiler to see.
 *
 * @param name such as {@code antlr4-maven-plugin}
 * @param phase one of {@link #PHASES}
 * @param runsProcessors whether it runs annotation processors over the Java sources
 * @param configuration its parameters, one to a line, as a name and a quoted value
 * @param inputs the paths that its parameters name as inputs
 */
public record Generator(
    String name, String phase, boolean runsProcessors, String configuration, List<Path> inputs) {
  /** The phases up to the last compilation, in order. */
  public static final List<String> PHASES =
      List.of(
          "validate",
          "initialize",
          "generate-sources",
          "process-sources",
          "generate-resources",
          "process-resources",
          "compile",
          "process-classes",
          "generate-test-sources",
          "process-test-sources",
          "generate-test-resources",
          "process-test-resources",
          "test-compile");

  /** A plugin's artifactId without the words "maven" and "plugin". */
  public static String shortName(String artifactId) {
    return artifactId.replaceAll("^maven-|(-maven)?-plugin$", "");
  }

  public boolean isForTests() {
    return PHASES.indexOf(phase) > PHASES.indexOf("compile");
  }
}
