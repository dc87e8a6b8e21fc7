package dev.javaimports.maven.offline;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.building.StringSource;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Repository;
import org.apache.maven.model.building.FileModelSource;
import org.apache.maven.model.building.ModelSource2;
import org.apache.maven.model.resolution.ModelResolver;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.version.Version;
import org.jspecify.annotations.Nullable;

/**
 * Finds parents and imported BOMs: in the reactor, else in the local repository. One that is in
 * neither reads as an empty POM.
 *
 * @param reactorPoms by {@code groupId:artifactId:version}
 * @param absent gets the coordinates of each POM that is not found
 */
record ParentResolver(
    OfflineMaven maven,
    Map<String, Path> reactorPoms,
    List<Repository> repositories,
    Set<String> absent)
    implements ModelResolver {
  /** Stands in the key of a reactor POM for a version such as <code>${revision}</code>. */
  static final String ANY_VERSION = "*";

  ParentResolver {
    repositories = new ArrayList<>(repositories);
  }

  @Override
  public ModelSource2 resolveModel(String groupId, String artifactId, String version) {
    String name = groupId + ":" + artifactId + ":";
    Path sibling = reactorPoms.getOrDefault(name + version, reactorPoms.get(name + ANY_VERSION));
    if (sibling != null) {
      return new FileModelSource(sibling.toFile());
    }
    Artifact pom = new DefaultArtifact(groupId, artifactId, "pom", version);
    try {
      ArtifactRequest request = new ArtifactRequest(pom, maven.repositories(repositories), "");
      File file = maven.system.resolveArtifact(maven.session, request).getArtifact().getFile();
      return new FileModelSource(file);
    } catch (ArtifactResolutionException e) {
      absent.add(name + version + ":pom");
      return new EmptyPom(pom);
    }
  }

  @Override
  public ModelSource2 resolveModel(Parent parent) {
    parent.setVersion(highest(parent.getGroupId(), parent.getArtifactId(), parent.getVersion()));
    return resolveModel(parent.getGroupId(), parent.getArtifactId(), parent.getVersion());
  }

  @Override
  public ModelSource2 resolveModel(Dependency bom) {
    bom.setVersion(highest(bom.getGroupId(), bom.getArtifactId(), bom.getVersion()));
    return resolveModel(bom.getGroupId(), bom.getArtifactId(), bom.getVersion());
  }

  @Override
  public void addRepository(Repository repository) {
    addRepository(repository, false);
  }

  @Override
  public void addRepository(Repository repository, boolean replace) {
    if (replace) {
      repositories.removeIf(known -> known.getId().equals(repository.getId()));
    }
    if (repositories.stream().noneMatch(known -> known.getId().equals(repository.getId()))) {
      repositories.add(repository);
    }
  }

  @Override
  public ModelResolver newCopy() {
    return new ParentResolver(maven, reactorPoms, repositories, absent);
  }

  private String highest(String groupId, String artifactId, String range) {
    Artifact pom = new DefaultArtifact(groupId, artifactId, "pom", range);
    VersionRangeRequest request =
        new VersionRangeRequest(pom, maven.repositories(repositories), "");
    try {
      Version highest =
          maven.system.resolveVersionRange(maven.session, request).getHighestVersion();
      return highest == null ? range : highest.toString();
    } catch (VersionRangeResolutionException e) {
      return range;
    }
  }

  private static final class EmptyPom extends StringSource implements ModelSource2 {
    EmptyPom(Artifact pom) {
      super(
          "<project><modelVersion>4.0.0</modelVersion><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version><packaging>pom</packaging></project>"
              .formatted(pom.getGroupId(), pom.getArtifactId(), pom.getVersion()),
          pom.toString());
    }

    @Override
    public @Nullable ModelSource2 getRelatedSource(String path) {
      return null;
    }

    @Override
    public URI getLocationURI() {
      return URI.create("absent:pom");
    }
  }
}
