package dev.javaimports.maven.model;

import dev.javaimports.project.JavaLevel;
import dev.javaimports.support.Lazy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.DefaultArtifactVersion;
import org.apache.maven.artifact.versioning.InvalidVersionSpecificationException;
import org.apache.maven.artifact.versioning.VersionRange;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * The JDKs in Maven's {@code toolchains.xml} files and on the machine, which are sought when a
 * build first asks for one.
 */
public final class Toolchains {
  private final Lazy<List<Xpp3Dom>> jdks;
  private final Lazy<List<InstalledJdks.Jdk>> installed;
  private final Properties properties;

  /**
   * The {@code properties} hold the environment. The {@code inputs} are told of all that is read.
   */
  public Toolchains(List<Path> files, Properties properties, ModelInputs inputs) {
    this.properties = properties;
    this.installed = new Lazy<>(new InstalledJdks(properties, inputs)::find);
    this.jdks = new Lazy<>(() -> files.stream().flatMap(file -> jdksIn(file, inputs)).toList());
  }

  /**
   * The home of the first JDK that meets requirements such as {@code version} and {@code vendor}.
   * If the goal {@code discovers} JDKs, those on the machine come after the listed ones.
   */
  Optional<Path> find(Map<String, String> requirements, boolean discovers) {
    for (Xpp3Dom jdk : jdks.get()) {
      if (requirements.entrySet().stream()
          .allMatch(it -> meets(Xml.text(jdk, "provides", it.getKey()), it))) {
        Path home = Path.of(withVariables(Xml.text(jdk, "configuration", "jdkHome")));
        if (JavaLevel.featureOf(home).isPresent()) {
          return Optional.of(home);
        }
      }
    }
    return (discovers ? installed.get().stream() : Stream.<InstalledJdks.Jdk>empty())
        .filter(jdk -> meetsAll(jdk, requirements))
        .map(InstalledJdks.Jdk::home)
        .findFirst();
  }

  /** Whether the JDK that runs this meets the requirements, which the goal tries first. */
  boolean isMetByRunningJdk(Map<String, String> requirements) {
    return InstalledJdks.at(Path.of(System.getProperty("java.home")), Set.of())
        .filter(jdk -> meetsAll(jdk, requirements))
        .isPresent();
  }

  private static boolean meetsAll(InstalledJdks.Jdk jdk, Map<String, String> requirements) {
    return requirements.entrySet().stream()
        .allMatch(
            it ->
                it.getKey().equals("env")
                    ? jdk.variables().contains(it.getValue())
                    : meets(jdk.provides().getOrDefault(it.getKey(), ""), it)
                        || (it.getKey().equals("version")
                            && it.getValue().equals(Integer.toString(jdk.feature()))));
  }

  private static boolean meets(String provided, Map.Entry<String, String> requirement) {
    String name = requirement.getKey();
    String required = requirement.getValue();

    if (!name.equals("version") || provided.isEmpty()) {
      return provided.equalsIgnoreCase(required);
    }
    try {
      VersionRange range = VersionRange.createFromVersionSpec(required);
      DefaultArtifactVersion version = new DefaultArtifactVersion(provided);
      return range.hasRestrictions()
          ? range.containsVersion(version)
          : version.equals(range.getRecommendedVersion());
    } catch (InvalidVersionSpecificationException e) {
      return false;
    }
  }

  private String withVariables(String text) {
    return Expressions.substitute(text, name -> Optional.ofNullable(properties.getProperty(name)));
  }

  private static Stream<Xpp3Dom> jdksIn(Path file, ModelInputs inputs) {
    inputs.pom(file);
    // Most people have no such file. A JDK that is not found becomes a gap.
    return Stream.of(Xml.parse(file).getChildren("toolchain"))
        .filter(it -> Xml.text(it, "type").equals("jdk"));
  }
}
