package dev.javaimports.maven.offline;

import dev.javaimports.maven.MavenModelException;
import dev.javaimports.maven.model.ModelInputs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What every {@code mvn} in a folder is told without being typed: the properties, profiles and
 * settings files in {@code .mvn/maven.config}, {@code .mvn/jvm.config} and the environment.
 */
final class MavenConfig {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|\\S)+");

  /** The options of {@code mvn} that bear on the model. */
  enum Option {
    DEFINE("-D", "--define"),
    PROFILES("-P", "--activate-profiles"),
    SETTINGS("-s", "--settings"),
    GLOBAL_SETTINGS("-gs", "--global-settings"),
    TOOLCHAINS("-t", "--toolchains");

    private final String shortName;
    private final String longName;

    Option(String shortName, String longName) {
      this.shortName = shortName;
      this.longName = longName;
    }
  }

  final Properties userProperties = new Properties();
  final Properties jvmProperties = new Properties();
  final List<String> activeProfiles = new ArrayList<>();
  final List<String> inactiveProfiles = new ArrayList<>();

  private final Map<Option, Path> files = new EnumMap<>(Option.class);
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

  /** The file that an option such as {@code --settings} names. */
  Optional<Path> file(Option option) {
    return Optional.ofNullable(files.get(option));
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
      String word = words.remove();
      for (Option option : Option.values()) {
        if (word.equals(option.shortName) || word.equals(option.longName)) {
          apply(option, words.isEmpty() ? "" : words.remove());
        } else if (word.startsWith(option.longName + "=")) {
          apply(option, word.substring(option.longName.length() + 1));
        } else if (word.startsWith(option.shortName)) {
          apply(option, word.substring(option.shortName.length()).replaceFirst("^=", ""));
        }
      }
    }
  }

  private void apply(Option option, String value) {
    switch (option) {
      case DEFINE -> define(userProperties, value);
      case PROFILES -> {
        for (String profile : value.split(",", -1)) {
          boolean off = profile.startsWith("!") || profile.startsWith("-");
          (off ? inactiveProfiles : activeProfiles).add(profile.replaceFirst("^[-+!?]+", ""));
        }
      }
      default -> files.put(option, directory.resolve(value).normalize());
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
