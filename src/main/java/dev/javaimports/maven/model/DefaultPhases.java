package dev.javaimports.maven.model;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.model.Plugin;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** The phases that goals bind to by default, from the plugins' jars in the local repository. */
public final class DefaultPhases {

  private final List<Path> repositories;
  private final ModelInputs inputs;
  private final Map<Path, List<Xpp3Dom>> mojosByJar = new ConcurrentHashMap<>();

  public DefaultPhases(List<Path> repositories, ModelInputs inputs) {
    this.repositories = repositories;
    this.inputs = inputs;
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

    return repositories.stream()
        .flatMap(it -> mojosByJar.computeIfAbsent(it.resolve(jar), this::mojosIn).stream())
        .filter(mojo -> Xml.text(mojo, "goal").equals(goal))
        .map(mojo -> mojo.getChild("phase") == null ? "none" : Xml.text(mojo, "phase"))
        .findFirst();
  }

  private List<Xpp3Dom> mojosIn(Path jar) {
    inputs.exists(jar.toString());
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      return Xml.items(Xml.parse(zip.getPath("META-INF/maven/plugin.xml")), "mojos");
    } catch (IOException e) {
      return List.of();
    }
  }
}
