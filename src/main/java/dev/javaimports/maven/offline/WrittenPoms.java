package dev.javaimports.maven.offline;

import dev.javaimports.maven.model.Aggregators;
import dev.javaimports.maven.model.Expressions;
import dev.javaimports.maven.model.ModelInputs;
import dev.javaimports.maven.model.NewerPom;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.ModelBase;
import org.apache.maven.model.Parent;
import org.jspecify.annotations.Nullable;

/** The POMs of a reactor as they are written, and what model version 4.1.0 infers from them. */
final class WrittenPoms {
  private record Coordinates(
      @Nullable String groupId, @Nullable String artifactId, @Nullable String version) {
    /** A part that is left out matches any. */
    boolean matches(@Nullable String group, @Nullable String artifact) {
      return (group == null || group.equals(groupId))
          && (artifact == null || artifact.equals(artifactId));
    }

    String id() {
      boolean isKnown = version != null && !Expressions.isUnknown(version);
      return groupId + ":" + artifactId + ":" + (isKnown ? version : ParentResolver.ANY_VERSION);
    }
  }

  private final Aggregators aggregators;
  private final ModelInputs inputs;
  private final Set<Path> reactor;
  private final Map<Path, Optional<Coordinates>> known = new HashMap<>();

  WrittenPoms(Aggregators aggregators, Path top, ModelInputs inputs) {
    this.aggregators = aggregators;
    this.inputs = inputs;
    this.reactor = aggregators.withModules(top);
  }

  /** The POMs by the keys that {@link ParentResolver} takes. */
  Map<String, Path> byId() {
    Map<String, Path> poms = new HashMap<>();
    for (Path pom : reactor) {
      coordinates(pom).ifPresent(it -> poms.putIfAbsent(it.id(), pom));
    }
    return poms;
  }

  /** Writes out what a newer POM leaves to Maven 4, so that Maven 3's builder can take it. */
  synchronized void complete(Model model, Path pom) {
    if (!NewerPom.isNewer(model)) {
      return;
    }
    new NewerPom(pom).addSubprojects(model, inputs);
    model.addProperty("project.rootDirectory", NewerPom.rootDirectory(pom).toString());
    Parent parent = model.getParent();
    parentOf(pom, model)
        .ifPresent(
            it -> {
              parent.setGroupId(it.groupId());
              parent.setArtifactId(it.artifactId());
              parent.setVersion(it.version());
            });
    List<ModelBase> sections = new ArrayList<>(model.getProfiles());
    sections.add(model);
    for (ModelBase section : sections) {
      section.getDependencies().forEach(it -> complete(it, pom));
      if (section.getDependencyManagement() != null) {
        section.getDependencyManagement().getDependencies().forEach(it -> complete(it, pom));
      }
    }
  }

  /** A dependency on a subproject may be only {@code <artifactId>core</artifactId>}. */
  private void complete(Dependency dependency, Path pom) {
    String group = dependency.getGroupId();
    if (group != null && dependency.getVersion() != null) {
      return;
    }
    if ("${project.groupId}".equals(group)) {
      group = coordinates(pom).map(Coordinates::groupId).orElse(group);
    }
    sibling(group, dependency.getArtifactId())
        .ifPresent(
            it -> {
              dependency.setGroupId(it.groupId());
              if (dependency.getVersion() == null) {
                dependency.setVersion(it.version());
              }
            });
  }

  /** The module with these coordinates, if exactly one has them. */
  private Optional<Coordinates> sibling(@Nullable String group, @Nullable String artifact) {
    Set<Coordinates> found = new HashSet<>();
    for (Path pom : reactor) {
      Model model = aggregators.written(pom).orElse(null);
      if (model != null && Objects.equals(artifact, model.getArtifactId())) {
        coordinates(pom).filter(it -> it.matches(group, artifact)).ifPresent(found::add);
      }
    }
    return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
  }

  private Optional<Coordinates> coordinates(Path pom) {
    // The empty entry ends a cycle of parents, which the model builder then reports.
    if (known.putIfAbsent(pom, Optional.empty()) == null) {
      known.put(pom, aggregators.written(pom).map(model -> coordinates(pom, model)));
    }
    return known.getOrDefault(pom, Optional.empty());
  }

  private Coordinates coordinates(Path pom, Model model) {
    Coordinates parent = parentOf(pom, model).orElse(new Coordinates(null, null, null));
    return new Coordinates(
        model.getGroupId() != null ? model.getGroupId() : parent.groupId(),
        model.getArtifactId(),
        model.getVersion() != null ? model.getVersion() : parent.version());
  }

  private Optional<Coordinates> parentOf(Path pom, Model model) {
    Parent parent = model.getParent();
    if (parent == null) {
      return Optional.empty();
    }
    String group = parent.getGroupId();
    String artifact = parent.getArtifactId();
    if (group != null && artifact != null && parent.getVersion() != null) {
      return Optional.of(new Coordinates(group, artifact, parent.getVersion()));
    }
    return Aggregators.parent(pom, model)
        .flatMap(this::coordinates)
        .filter(it -> it.matches(group, artifact))
        .or(() -> sibling(group, artifact));
  }
}
