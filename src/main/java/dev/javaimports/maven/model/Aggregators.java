package dev.javaimports.maven.model;

import dev.javaimports.files.BuildFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/**
 * Finds the reactor around a module from the POMs as they are written. A module does not say who
 * aggregates it, so the candidates are its parents and the POMs in the folders above it.
 */
public final class Aggregators {
  private final ModelInputs inputs;
  private final Map<Path, Optional<Model>> models = new HashMap<>();

  /** The {@code inputs} are told of each file and folder that matters, even if it is absent. */
  public Aggregators(ModelInputs inputs) {
    this.inputs = inputs;
  }

  /** The outermost POM that has this one among its modules, in any profile, or else this one. */
  public Path top(Path pom) {
    Set<Path> passed = new LinkedHashSet<>();
    Path top = pom;
    while (passed.add(top)) {
      Path module = top;
      top =
          candidates(module).stream()
              .filter(candidate -> withModules(candidate).contains(module))
              .findFirst()
              .orElse(module);
    }
    return top;
  }

  /** This POM and its modules at any depth, in any profile. */
  public Set<Path> withModules(Path pom) {
    Set<Path> found = new LinkedHashSet<>();
    addWithModules(pom, found);
    return found;
  }

  /** A POM as it is written. Empty if the file is absent, or is broken and lists no modules. */
  public Optional<Model> written(Path pom) {
    return models.computeIfAbsent(pom, this::read);
  }

  /** The file that a {@code <module>} or {@code <relativePath>} in a POM stands for. */
  public static Path locate(Path pom, String relativePath) {
    Path target = pom.resolveSibling(relativePath.strip().replace('\\', '/')).normalize();
    return Files.isRegularFile(target) || target.toString().endsWith(".xml")
        ? target
        : target.resolve("pom.xml");
  }

  /** Where Maven first looks for the parent of a POM. */
  public static Optional<Path> parent(Path pom, Model model) {
    return Optional.ofNullable(model.getParent())
        .map(Parent::getRelativePath)
        .filter(path -> !path.isBlank())
        .map(path -> locate(pom, path));
  }

  private List<Path> candidates(Path pom) {
    Set<Path> candidates = new LinkedHashSet<>();
    for (Path folder = pom.getParent(); folder != null; folder = folder.getParent()) {
      candidates.add(folder.resolve("pom.xml"));
    }
    Set<Path> parents = new LinkedHashSet<>();
    Optional<Path> next = Optional.of(pom);
    while (next.isPresent() && parents.add(next.get())) {
      Path child = next.get();
      next = written(child).flatMap(model -> parent(child, model));
    }
    candidates.addAll(parents);
    candidates.remove(pom);
    return List.copyOf(candidates);
  }

  private void addWithModules(Path pom, Set<Path> found) {
    Optional<Model> model = written(pom);
    if (found.add(pom) && model.isPresent()) {
      List<String> modules = new ArrayList<>(model.get().getModules());
      model.get().getProfiles().forEach(profile -> modules.addAll(profile.getModules()));
      modules.forEach(module -> addWithModules(locate(pom, module), found));
    }
  }

  private Optional<Model> read(Path pom) {
    inputs.pom(pom);
    if (!Files.isRegularFile(pom)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(pom)) {
      Model model = new MavenXpp3Reader().read(in, false);
      if (NewerPom.isNewer(model)) {
        new NewerPom(pom).addSubprojects(model, inputs);
      }
      return Optional.of(model);
    } catch (IOException | XmlPullParserException e) {
      // A broken aggregator is an error: if ignored, its modules would be read from stale jars.
      String text = BuildFiles.textOf(pom);
      if (text.contains("<module>") || text.contains("<subproject>")) {
        throw new MavenModelException(
            pom + ": cannot be read (" + e.getMessage() + "). Correct the file.", e);
      }
      return Optional.empty();
    }
  }
}
