package dev.javaimports.maven.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.maven.model.Plugin;

/** The phases that goals bind to by default, from the plugins' jars in the local repository. */
public final class DefaultPhases {
  private static final Pattern MOJO = Pattern.compile("<mojo>(.*?)</mojo>", Pattern.DOTALL);
  private static final Pattern PHASE = Pattern.compile("<phase>(.*?)</phase>");

  private final List<Path> repositories;
  private final Consumer<Path> beforeReading;
  private final Map<Path, String> descriptors = new ConcurrentHashMap<>();

  public DefaultPhases(List<Path> repositories, Consumer<Path> beforeReading) {
    this.repositories = repositories;
    this.beforeReading = beforeReading;
  }

  /**
   * A goal's default phase, or {@code none} if it has none. Empty if the plugin has not been
   * downloaded.
   */
  Optional<String> of(Plugin plugin, String goal) {
    String name = plugin.getArtifactId();
    String version = plugin.getVersion();
    if (version == null || !version.matches("[\\w.+-]+")) {
      return Optional.empty();
    }
    Path jar =
        Path.of(
            plugin.getGroupId().replace('.', '/'), name, version, name + "-" + version + ".jar");
    Matcher mojo =
        MOJO.matcher(
            repositories.stream()
                .map(it -> descriptors.computeIfAbsent(it.resolve(jar), this::descriptorIn))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(""));
    while (mojo.find()) {
      if (mojo.group(1).contains("<goal>" + goal + "</goal>")) {
        Matcher phase = PHASE.matcher(mojo.group(1));
        return Optional.of(phase.find() ? phase.group(1) : "none");
      }
    }
    return Optional.empty();
  }

  private String descriptorIn(Path jar) {
    beforeReading.accept(jar);
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry entry = zip.getEntry("META-INF/maven/plugin.xml");
      return entry == null
          ? ""
          : new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      return "";
    }
  }
}
