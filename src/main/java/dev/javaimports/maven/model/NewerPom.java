package dev.javaimports.maven.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.maven.model.Model;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** The elements that model version 4.1.0 adds, which Maven 3's reader passes over. */
public final class NewerPom {
  private final Path file;
  private final Xpp3Dom project;

  public NewerPom(Path file) {
    this.file = file;
    this.project = Xml.parse(file);
  }

  public static boolean isNewer(Model model) {
    return model.getModelVersion() != null && !model.getModelVersion().equals("4.0.0");
  }

  /** The nearest folder around a POM that is marked as the root of a project. */
  public static Path rootDirectory(Path pom) {
    Path own = Objects.requireNonNull(pom.toAbsolutePath().getParent());
    for (Path folder = own; folder != null; folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve(".mvn"))
          || "true".equals(Xml.parse(folder.resolve("pom.xml")).getAttribute("root"))) {
        return folder;
      }
    }
    return own;
  }

  /**
   * Makes modules of the subprojects. If an aggregator lists none, each of its folders that has a
   * POM is one.
   */
  public void addSubprojects(Model written, ModelInputs inputs) {
    Xml.texts(project, "subprojects").forEach(written::addModule);
    List<Xpp3Dom> profiles = Xml.items(project, "profiles");
    for (int i = 0; i < Math.min(profiles.size(), written.getProfiles().size()); i++) {
      Xml.texts(profiles.get(i), "subprojects").forEach(written.getProfiles().get(i)::addModule);
    }
    if (written.getPackaging().equals("pom") && !listsSubprojects(project)) {
      Path folder = Objects.requireNonNull(file.getParent());
      inputs.subprojects(folder).forEach(written::addModule);
    }
  }

  /**
   * Whether the roots or subprojects depend on something that only Maven 4 can work out. That holds
   * for an unreadable file too, as it shows no model version.
   */
  public boolean needsMaven4() {
    return !List.of("4.0.0", "4.1.0").contains(Xml.text(project, "modelVersion"))
        || Xml.items(project, "profiles").stream()
            .anyMatch(
                it ->
                    listsSubprojects(it) && Xml.at(it, "activation").getChild("condition") != null);
  }

  public List<Xpp3Dom> sources() {
    return Xml.items(Xml.at(project, "build"), "sources");
  }

  private static boolean listsSubprojects(Xpp3Dom element) {
    return element.getChild("subprojects") != null || element.getChild("modules") != null;
  }
}
