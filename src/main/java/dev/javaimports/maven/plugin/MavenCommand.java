package dev.javaimports.maven.plugin;

import dev.javaimports.maven.model.PluginOptions;
import dev.javaimports.maven.model.PluginSettings;
import dev.javaimports.options.Option;
import dev.javaimports.support.ShellWords;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/** Spells Maven commands that see the project as the running build does. */
final class MavenCommand {
  private static final String OPTION = PluginOptions.PREFIX + ".";

  private static final boolean WINDOWS = File.separatorChar == '\\';

  /** Other properties are not repeated, because they may hold secrets. */
  private static final Set<String> MODEL_PROPERTIES =
      Set.of(
          "maven.repo.local",
          "project.build.sourceEncoding",
          "encoding",
          "revision",
          "changelist",
          "sha1");

  private final MavenSession session;
  private final MavenExecutionRequest request;
  private final String pluginVersion;

  MavenCommand(MavenSession session, String pluginVersion) {
    this.session = session;
    this.request = session.getRequest();
    this.pluginVersion = pluginVersion;
  }

  /** The folder that Maven was started in. */
  Path startDirectory() {
    String directory = session.getSystemProperties().getProperty("user.dir");
    return directory == null ? projectDirectory() : Path.of(directory).toAbsolutePath().normalize();
  }

  /** The folder of the POM that Maven was started on. */
  Path projectDirectory() {
    return Path.of(session.getExecutionRootDirectory()).toAbsolutePath().normalize();
  }

  /** The command that makes the changes which an execution of {@code check} asks for. */
  String fix(MavenProject project, String executionId, List<Path> onlyFiles) {
    Map<String, String> properties = properties();
    Option.all().stream()
        .filter(it -> !it.mattersToFix())
        .forEach(it -> properties.remove(OPTION + it.name));
    List<String> files =
        onlyFiles.stream()
            .map(file -> projectDirectory().relativize(file).toString())
            .sorted()
            .toList();
    if (!files.isEmpty() && files.stream().allMatch(ShellWords::canBeListed)) {
      properties.put(OPTION + "files", String.join(",", files));
    }
    List<String> words = new ArrayList<>(List.of(executable(startDirectory())));
    // A hook changes to the project's folder, but whoever commits need not be there.
    words.addAll(files.isEmpty() ? pomOption(startDirectory()) : List.of("-f", pom().toString()));
    words.add(goal("fix") + execution(project, executionId));
    words.addAll(selectedModules());
    words.addAll(context(properties));
    return ShellWords.line(words);
  }

  /** The check of the staged files, to be run in {@link #projectDirectory}. */
  List<String> hook() {
    MavenProject top = session.getTopLevelProject();
    String executionId =
        PluginOptions.execution(settings(top)).map(PluginExecution::getId).orElse("default-cli");
    Map<String, String> properties = properties();
    properties.put(OPTION + "staged", "true");
    List<String> words = new ArrayList<>(List.of(executable(projectDirectory()), "-B", "-q"));
    words.addAll(pomOption(projectDirectory()));
    words.add(goal("check") + execution(top, executionId));
    words.addAll(context(properties));
    return words;
  }

  String uninstallHook() {
    List<String> words = new ArrayList<>(List.of(executable(startDirectory())));
    words.addAll(pomOption(startDirectory()));
    words.add(goal("uninstall-hook"));
    return ShellWords.line(words);
  }

  /** Maven looks up a prefix anew for each module, in its POM and then in the plugin groups. */
  private String goal(String name) {
    boolean hasPrefix =
        request.getPluginGroups().contains(PluginOptions.GROUP)
            || session.getProjects().stream().allMatch(project -> settings(project).isDeclared());
    String plugin = hasPrefix ? PluginOptions.PREFIX : PluginOptions.KEY + ":" + pluginVersion;
    return plugin + ":" + name;
  }

  private String execution(MavenProject project, String id) {
    return PluginOptions.differsFromDirectCall(settings(project), id) ? "@" + id : "";
  }

  private PluginSettings settings(MavenProject project) {
    return new PluginSettings(project.getModel(), session.getUserProperties(), PluginOptions.KEY);
  }

  private static String executable(Path folder) {
    boolean hasWrapper = !WINDOWS && Files.isExecutable(folder.resolve("mvnw"));
    return hasWrapper ? "./mvnw" : "mvn";
  }

  private Path pom() {
    File pom = request.getPom();
    return pom == null
        ? projectDirectory().resolve("pom.xml")
        : pom.toPath().toAbsolutePath().normalize();
  }

  private List<String> pomOption(Path folder) {
    Path pom = pom();
    if (pom.equals(folder.resolve("pom.xml"))) {
      return List.of();
    }
    return List.of("-f", (pom.startsWith(folder) ? folder.relativize(pom) : pom).toString());
  }

  private List<String> selectedModules() {
    List<String> words = new ArrayList<>();
    addList(words, "-pl", request.getSelectedProjects(), request.getExcludedProjects());
    String also = String.valueOf(request.getMakeBehavior());
    boolean both = also.equals(MavenExecutionRequest.REACTOR_MAKE_BOTH);
    if (both || also.equals(MavenExecutionRequest.REACTOR_MAKE_UPSTREAM)) {
      words.add("-am");
    }
    if (both || also.equals(MavenExecutionRequest.REACTOR_MAKE_DOWNSTREAM)) {
      words.add("-amd");
    }
    if (!request.isRecursive()) {
      words.add("-N");
    }
    return words;
  }

  private List<String> context(Map<String, String> properties) {
    List<String> words = new ArrayList<>();
    if (session.isOffline()) {
      words.add("-o");
    }
    File settings = request.getUserSettingsFile();
    File usual = new File(System.getProperty("user.home"), ".m2/settings.xml");
    if (settings != null && settings.isFile() && !settings.equals(usual)) {
      words.addAll(List.of("-s", settings.getPath()));
    }
    List<String> profiles = new ArrayList<>(request.getActiveProfiles());
    // Those of the settings are active anyway.
    profiles.removeIf(id -> request.getProfiles().stream().anyMatch(it -> it.getId().equals(id)));
    addList(words, "-P", profiles, request.getInactiveProfiles());
    properties.forEach((name, value) -> words.add("-D" + name + "=" + value));
    return words;
  }

  private Map<String, String> properties() {
    Map<String, String> properties = new TreeMap<>();
    for (String name : session.getUserProperties().stringPropertyNames()) {
      if (name.startsWith(OPTION)
          || name.startsWith("maven.compiler.")
          || MODEL_PROPERTIES.contains(name)) {
        properties.put(name, session.getUserProperties().getProperty(name));
      }
    }
    return properties;
  }

  private static void addList(
      List<String> words, String option, List<String> on, List<String> off) {
    if (!on.isEmpty() || !off.isEmpty()) {
      words.add(option);
      words.add(
          Stream.concat(on.stream(), off.stream().map(name -> "!" + name))
              .collect(Collectors.joining(",")));
    }
  }
}
