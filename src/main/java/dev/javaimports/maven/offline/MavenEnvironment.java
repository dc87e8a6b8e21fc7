package dev.javaimports.maven.offline;

import dev.javaimports.maven.model.BuildContext;
import dev.javaimports.maven.model.MavenModelException;
import dev.javaimports.maven.model.ModelInputs;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.apache.maven.model.Profile;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apache.maven.settings.building.SettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsProblem;
import org.apache.maven.settings.io.xpp3.SettingsXpp3Writer;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/** What Maven would know before it reads a POM: its arguments, properties and settings. */
final class MavenEnvironment {
  /**
   * Only these are passed on. Other system properties differ between this JVM and Maven's, or from
   * one run to the next.
   */
  private static final List<String> SYSTEM_PROPERTIES =
      List.of(
          "java.home",
          "java.version",
          "java.specification.version",
          "java.vendor",
          "java.vm.name",
          "java.io.tmpdir",
          "os.name",
          "os.arch",
          "os.version",
          "sun.arch.data.model",
          "file.separator",
          "path.separator",
          "user.home",
          "user.name");

  final MavenConfig arguments;
  final Properties systemProperties = new Properties();
  final Settings settings;

  private final Path reactorDirectory;
  private final Path userFolder;

  MavenEnvironment(Path reactorDirectory, ModelInputs inputs) {
    this.reactorDirectory = reactorDirectory;
    arguments = new MavenConfig(reactorDirectory, inputs);
    SYSTEM_PROPERTIES.forEach(name -> systemProperties.setProperty(name, inputs.property(name)));
    systemProperties.setProperty("user.dir", reactorDirectory.toString());
    System.getenv().forEach((name, value) -> systemProperties.setProperty("env." + name, value));
    systemProperties.putAll(arguments.jvmProperties);
    userFolder = Path.of(systemProperties.getProperty("user.home", ""), ".m2");

    Path user = Objects.requireNonNullElse(arguments.settings, userFolder.resolve("settings.xml"));
    Optional<Path> global = Optional.ofNullable(arguments.globalSettings);
    if (global.isEmpty() && !inputs.mavenHome().isEmpty()) {
      global = Optional.of(Path.of(inputs.mavenHome(), "conf", "settings.xml"));
    }
    inputs.pom(user);
    global.ifPresent(inputs::pom);
    settings =
        readSettings(
            new DefaultSettingsBuildingRequest()
                .setUserSettingsFile(user.toFile())
                .setGlobalSettingsFile(global.map(Path::toFile).orElse(null))
                .setSystemProperties(systemProperties)
                .setUserProperties(arguments.userProperties));
  }

  Path localRepository() {
    return Optional.ofNullable(arguments.properties().getProperty("maven.repo.local"))
        .or(() -> Optional.ofNullable(settings.getLocalRepository()))
        .filter(path -> !path.isBlank())
        .map(reactorDirectory::resolve)
        .orElse(userFolder.resolve("repository"));
  }

  List<Path> chainAround(Path localRepository) {
    Properties all = new Properties(systemProperties);
    all.putAll(arguments.userProperties);
    return BuildContext.localRepositories(all, localRepository, reactorDirectory);
  }

  Path toolchains() {
    return Objects.requireNonNullElse(arguments.toolchains, userFolder.resolve("toolchains.xml"));
  }

  List<String> activeProfiles() {
    List<String> ids = new ArrayList<>(settings.getActiveProfiles());
    ids.addAll(arguments.activeProfiles);
    return ids;
  }

  /** The profiles of the settings as a POM's. The two have different classes, but the same XML. */
  List<Profile> profiles() {
    Settings onlyProfiles = new Settings();
    onlyProfiles.setProfiles(settings.getProfiles());
    StringWriter xml = new StringWriter();
    try {
      new SettingsXpp3Writer().write(xml, onlyProfiles);
      List<Profile> profiles =
          new MavenXpp3Reader().read(new StringReader(xml.toString()), false).getProfiles();
      profiles.forEach(profile -> profile.setSource(Profile.SOURCE_SETTINGS));
      return profiles;
    } catch (IOException | XmlPullParserException e) {
      throw new IllegalStateException("Maven cannot read the profiles that it has written", e);
    }
  }

  private static Settings readSettings(SettingsBuildingRequest request) {
    try {
      return new DefaultSettingsBuilderFactory()
          .newInstance()
          .build(request)
          .getEffectiveSettings();
    } catch (SettingsBuildingException e) {
      SettingsProblem problem =
          e.getProblems().stream()
              .filter(it -> it.getSeverity() != SettingsProblem.Severity.WARNING)
              .findFirst()
              .orElseThrow();
      throw new MavenModelException(
          problem.getSource() + ": " + problem.getMessage().strip() + ". Correct the file.", e);
    }
  }
}
