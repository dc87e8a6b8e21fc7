package dev.javaimports.maven.offline;

import dev.javaimports.maven.model.MavenModelException;
import dev.javaimports.maven.model.ModelInputs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What every {@code mvn} in a folder is told without being typed: the properties, profiles and
 * settings files in {@code .mvn/maven.config}, {@code .mvn/jvm.config} and the environment.
 */
final class MavenConfig {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|\\S)+");

  /**
   * An option of {@code mvn} that bears on the model, and its value if that is in the same word.
   */
  private static final Pattern OPTION =
      Pattern.compile(
          "(?s)(-[DPst]|-gs|--(?:define|activate-profiles|(?:global-)?settings|toolchains)(?==|$))=?(.*)");

  final Properties userProperties = new Properties();
  final Properties jvmProperties = new Properties();
  final List<String> activeProfiles = new ArrayList<>();
  final List<String> inactiveProfiles = new ArrayList<>();

  @Nullable Path settings;
  @Nullable Path globalSettings;
  @Nullable Path toolchains;
  private final Path directory;

  MavenConfig(Path reactorDirectory, ModelInputs inputs) {
    Path folder = reactorDirectory;
    while (folder != null && !inputs.exists(folder.resolve(".mvn").toString())) {
      folder = folder.getParent();
    }
    directory = folder != null ? folder : reactorDirectory;
    jvmProperties.setProperty("maven.multiModuleProjectDirectory", directory.toString());
    // From Maven 3.10 on, a POM may use these.
    jvmProperties.setProperty("project.rootDirectory", directory.toString());
    jvmProperties.setProperty("session.rootDirectory", directory.toString());
    jvmProperties.setProperty("session.topDirectory", reactorDirectory.toString());
    for (String word : words(read("jvm.config", inputs) + "\n" + inputs.variable("MAVEN_OPTS"))) {
      if (word.startsWith("-D")) {
        define(jvmProperties, word.substring(2));
      }
    }
    parse(words(read("maven.config", inputs) + "\n" + inputs.variable("MAVEN_ARGS")));
  }

  /** All the properties that are defined, in which Maven's arguments beat the JVM's. */
  Properties properties() {
    Properties properties = new Properties();
    properties.putAll(jvmProperties);
    properties.putAll(userProperties);
    return properties;
  }

  private void parse(Deque<String> words) {
    while (!words.isEmpty()) {
      Matcher option = OPTION.matcher(words.remove());
      if (option.matches()) {
        boolean isBare = option.group().equals(option.group(1)) && !words.isEmpty();
        apply(option.group(1), isBare ? words.remove() : option.group(2));
      }
    }
  }

  private void apply(String option, String value) {
    switch (option) {
      case "-D", "--define" -> define(userProperties, value);
      case "-P", "--activate-profiles" -> {
        for (String profile : value.split(",", -1)) {
          boolean off = profile.startsWith("!") || profile.startsWith("-");
          (off ? inactiveProfiles : activeProfiles).add(profile.replaceFirst("^[-+!?]+", ""));
        }
      }
      case "-s", "--settings" -> settings = directory.resolve(value).normalize();
      case "-t", "--toolchains" -> toolchains = directory.resolve(value).normalize();
      default -> globalSettings = directory.resolve(value).normalize();
    }
  }

  private static void define(Properties properties, String definition) {
    String[] parts = definition.split("=", 2);
    properties.setProperty(parts[0], parts.length > 1 ? parts[1] : "true");
  }

  private Deque<String> words(String text) {
    String expanded = text.replaceAll("(?m)^\\s*#.*$", "");
    Deque<String> words = new ArrayDeque<>();
    for (Matcher word = WORD.matcher(expanded); word.find(); ) {
      words.add(
          word.group()
              .replace("\"", "")
              .replace("${session.rootDirectory}", directory.toString())
              .replace("${maven.multiModuleProjectDirectory}", directory.toString()));
    }
    return words;
  }

  private String read(String name, ModelInputs inputs) {
    Path file = directory.resolve(".mvn").resolve(name);
    inputs.pom(file);
    try {
      return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
    } catch (IOException e) {
      throw new MavenModelException(
          file + ": cannot be read (" + e + "). Check its permissions.", e);
    }
  }
}
