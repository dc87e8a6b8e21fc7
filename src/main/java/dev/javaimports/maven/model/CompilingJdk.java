package dev.javaimports.maven.model;

import dev.javaimports.project.Gap;
import dev.javaimports.project.JavaLevel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.maven.model.Model;
import org.apache.maven.model.PluginExecution;

/**
 * The JDK that compiles a source set, where the build chooses one.
 *
 * @param gaps not empty if that JDK is not found, and may have classes that the running one lacks
 */
record CompilingJdk(JavaLevel level, List<Gap> gaps) {
  private static final String PLUGIN = "org.apache.maven.plugins:maven-toolchains-plugin";

  static CompilingJdk of(
      Model model,
      CompilerSettings compiler,
      JavaLevel level,
      Expressions expressions,
      BuildContext context) {
    Optional<String> executable = compiler.executable().map(expressions::evaluate);
    if (executable.isPresent() && executable.get().matches(".*[/\\\\].*")) {
      Path home = Path.of(executable.get().replace('\\', '/')).resolve("../..").normalize();
      return JavaLevel.featureOf(home).isPresent()
          ? new CompilingJdk(level.compiledBy(home), List.of())
          : notFound(
              level, "the JDK of " + executable.get(), "Check the compiler plugin's <executable>.");
    }
    Requirements asked =
        compiler.toolchain().isEmpty()
            ? requiredByBuild(model, context)
            : new Requirements(compiler.toolchain(), false, false);
    Map<String, String> wanted = asked.requirements();
    if (wanted.isEmpty()
        || (asked.prefersRunning() && context.toolchains().isMetByRunningJdk(wanted))) {
      return new CompilingJdk(level.compiledBy(null), List.of());
    }
    Optional<Path> home = context.toolchains().find(wanted, asked.discovers());
    boolean isOlder =
        JavaLevel.parse(wanted.getOrDefault("version", ""), false)
            .filter(it -> it.feature() <= Runtime.version().feature())
            .isPresent();
    if (home.isPresent() || isOlder) {
      return new CompilingJdk(level.compiledBy(home.orElse(null)), List.of());
    }
    String places = asked.discovers() ? "toolchains.xml or the usual folders" : "toolchains.xml";
    String unseen = "the toolchain " + wanted + ", which is not in " + places;
    return notFound(level, unseen, "Add it there, or set JAVA_HOME to that JDK.");
  }

  /**
   * An absent JDK is a gap only without {@code release}. With it the API is fixed, and the index
   * itself reports a level that is too new.
   */
  private static CompilingJdk notFound(JavaLevel level, String unseen, String remedy) {
    return new CompilingJdk(
        level, level.isRelease() ? List.of() : List.of(new Gap(Gap.Extent.JDK, unseen, remedy)));
  }

  /** What a build asks of its JDK, and where besides {@code toolchains.xml} it looks for one. */
  private record Requirements(
      Map<String, String> requirements, boolean prefersRunning, boolean discovers) {}

  /** As in {@code <toolchains><jdk><version>21</version></jdk></toolchains>}. */
  private static Requirements requiredByBuild(Model model, BuildContext context) {
    PluginSettings plugin = new PluginSettings(model, context.properties(), PLUGIN);
    for (PluginExecution execution : plugin.executions(it -> plugin.isUsed())) {
      if (execution.getGoals().contains("toolchain")) {
        return new Requirements(plugin.in(execution).map("toolchains", "jdk"), false, false);
      } else if (execution.getGoals().contains("select-jdk-toolchain")) {
        PluginSettings goal = plugin.in(execution);
        Map<String, String> requirements = new TreeMap<>();
        for (String name : List.of("version", "vendor", "env")) {
          goal.text(name, "toolchain.jdk." + name)
              .ifPresent(value -> requirements.put(name, value));
        }
        return new Requirements(
            requirements,
            goal.text("useJdk", "toolchain.jdk.mode").orElse("IfMatch").equals("IfMatch"),
            !goal.text("discoverToolchains", "toolchain.jdk.discover").orElse("").equals("false"));
      }
    }
    return new Requirements(Map.of(), false, false);
  }
}
