package dev.javaimports.maven.model;

import dev.javaimports.buildtool.JavacArguments;
import dev.javaimports.project.FilePatterns;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import org.apache.maven.model.Model;

/** How one execution of the compiler plugin would compile main or test code. */
record CompilerSettings(PluginSettings settings, boolean tests, boolean dependsOnProcessor) {
  /** The types by which Maven 4 puts a dependency on the processor path, and on no other. */
  static final Set<String> PROCESSOR_TYPES =
      Set.of("processor", "classpath-processor", "modular-processor");

  private static final String PLUGIN = "org.apache.maven.plugins:maven-compiler-plugin";

  /** The executions for the main or the test code: at least one, and the usual one first. */
  static List<CompilerSettings> of(Model model, Properties userProperties, boolean tests) {
    PluginSettings plugin = new PluginSettings(model, userProperties, PLUGIN);
    String goal = tests ? "testCompile" : "compile";
    String usual = "default-" + goal;
    List<PluginSettings> executions = new ArrayList<>();
    if (plugin.allExecutions().stream().noneMatch(it -> it.getId().equals(usual))) {
      executions.add(plugin);
    }
    plugin.executions(it -> it.getId().equals(usual)).forEach(it -> executions.add(plugin.in(it)));
    plugin
        .executions(it -> !it.getId().equals(usual) && it.getGoals().contains(goal))
        .forEach(it -> executions.add(plugin.in(it)));
    // If all are switched off, another compiler has taken over, likely with the same settings.
    if (executions.isEmpty()) {
      executions.add(plugin);
    }
    boolean dependsOnProcessor =
        model.getDependencies().stream()
            .anyMatch(
                it ->
                    PROCESSOR_TYPES.contains(it.getType())
                        && (tests || !String.valueOf(it.getScope()).startsWith("test")));
    return executions.stream()
        .map(it -> new CompilerSettings(it, tests, dependsOnProcessor))
        .toList();
  }

  FilePatterns compiled() {
    return new FilePatterns(
        settings.list(tests ? "testIncludes" : "includes"),
        settings.list(tests ? "testExcludes" : "excludes"));
  }

  /** What this execution asks of a toolchain; empty if it leaves that to the build. */
  Map<String, String> toolchain() {
    return settings.map("jdkToolchain");
  }

  /** The compiler that is forked in place of the running JDK's. */
  Optional<String> executable() {
    return text("fork").equals(Optional.of("true"))
        ? settings.written("executable").stream().findFirst().or(() -> text("executable"))
        : Optional.empty();
  }

  /** Whether the POM names annotation processors outside the class path. */
  boolean declaresProcessors() {
    return dependsOnProcessor
        || settings.hasItems("annotationProcessorPaths")
        || settings.hasItems("annotationProcessors");
  }

  /** The roots that replace the module's own, if any. */
  List<String> sourceRoots() {
    return settings.written("compileSourceRoots");
  }

  /** Where annotation processors write, if that is not the usual place. */
  List<String> generatedRoots() {
    return settings.written(tests ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory");
  }

  /** What the plugin passes to javac: first its own settings, then the POM's arguments. */
  JavacArguments arguments() {
    List<String> words = new ArrayList<>();
    forTests("testRelease").or(() -> text("release")).ifPresent(it -> words.add("--release=" + it));
    forTests("testSource").or(() -> text("source")).ifPresent(it -> words.add("--source=" + it));
    text("proc").ifPresent(it -> words.add("-proc:" + it));
    settings
        .text("encoding", "encoding")
        .or(() -> settings.property("project.build.sourceEncoding"))
        .ifPresent(it -> words.addAll(List.of("-encoding", it)));
    for (String parameter :
        tests ? List.of("compilerArgument", "testCompilerArgument") : List.of("compilerArgument")) {
      settings
          .map(parameter + "s")
          .forEach(
              (name, value) ->
                  words.addAll(List.of(name.startsWith("-") ? name : "-" + name, value)));
      settings.written(parameter).forEach(line -> words.addAll(List.of(line.split("\\s+", -1))));
    }
    List<String> ofTests = tests ? settings.written("testCompilerArgs") : List.of();
    words.addAll(ofTests.isEmpty() ? settings.written("compilerArgs") : ofTests);
    return JavacArguments.of(words);
  }

  private Optional<String> forTests(String parameter) {
    return tests ? text(parameter) : Optional.empty();
  }

  private Optional<String> text(String parameter) {
    return settings.text(parameter, "maven.compiler." + parameter);
  }
}
