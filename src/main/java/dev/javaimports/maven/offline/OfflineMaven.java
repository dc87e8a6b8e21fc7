package dev.javaimports.maven.offline;

import dev.javaimports.maven.model.ModelInputs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.building.FileSource;
import org.apache.maven.model.Model;
import org.apache.maven.model.Repository;
import org.apache.maven.model.building.DefaultModelBuilderFactory;
import org.apache.maven.model.building.ModelBuilder;
import org.apache.maven.model.building.ModelProcessor;
import org.apache.maven.model.io.DefaultModelReader;
import org.apache.maven.model.io.ModelReader;
import org.apache.maven.model.path.ProfileActivationFilePathInterpolator;
import org.apache.maven.model.profile.ProfileActivationContext;
import org.apache.maven.repository.internal.ArtifactDescriptorUtils;
import org.apache.maven.repository.internal.MavenRepositorySystemUtils;
import org.apache.maven.settings.Mirror;
import org.codehaus.plexus.interpolation.InterpolationException;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifactType;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.LocalRepositoryManager;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.spi.connector.transport.TransporterFactory;
import org.eclipse.aether.supplier.RepositorySystemSupplier;
import org.eclipse.aether.transport.http.ChecksumExtractor;
import org.eclipse.aether.util.artifact.DefaultArtifactTypeRegistry;
import org.eclipse.aether.util.repository.ChainedLocalRepositoryManager;
import org.eclipse.aether.util.repository.DefaultMirrorSelector;
import org.jspecify.annotations.Nullable;

/** Maven's model builder and resolver, wired by hand and with no way to reach a network. */
final class OfflineMaven {
  final ModelBuilder modelBuilder;
  final RepositorySystem system;
  final DefaultRepositorySystemSession session = MavenRepositorySystemUtils.newSession();

  OfflineMaven(
      MavenEnvironment environment, Path localRepository, WrittenPoms written, ModelInputs inputs) {
    modelBuilder = newModelBuilder(written, inputs);
    system = newSystem(modelBuilder);
    session.setOffline(true);
    session.setCache(new DefaultRepositoryCache());
    session.setSystemProperties(environment.systemProperties);
    session.setUserProperties(environment.arguments.userProperties);
    // These properties say whether the local repository is split into several parts.
    environment
        .arguments
        .properties()
        .forEach(
            (name, value) -> {
              if (name.toString().startsWith("aether.enhancedLocalRepository.")) {
                session.setConfigProperty(name.toString(), value);
              }
            });
    // By default, both of these features write to the local repository.
    session.setConfigProperty("aether.artifactResolver.snapshotNormalization", false);
    session.setConfigProperty("aether.syncContext.named.factory", "noop");
    List<LocalRepositoryManager> chain = new ArrayList<>();
    for (Path folder : environment.chainAround(localRepository)) {
      LocalRepository repository = new LocalRepository(folder.toFile());
      chain.add(
          new WatchedRepository(system.newLocalRepositoryManager(session, repository), inputs));
    }
    session.setLocalRepositoryManager(
        chain.size() == 1
            ? chain.get(0)
            : new ChainedLocalRepositoryManager(
                chain.get(0), chain.subList(1, chain.size()), /* ignoreTailAvailability= */ true));
    // Nothing is fetched, but the local metadata of ranges and snapshots is named after mirrors.
    DefaultMirrorSelector mirrors = new DefaultMirrorSelector();
    for (Mirror mirror : environment.settings.getMirrors()) {
      mirrors.add(
          mirror.getId(),
          mirror.getUrl(),
          mirror.getLayout(),
          false,
          false,
          mirror.getMirrorOf(),
          mirror.getMirrorOfLayouts());
    }
    session.setMirrorSelector(mirrors);
    if (session.getArtifactTypeRegistry() instanceof DefaultArtifactTypeRegistry types) {
      // In a build, the OSGi plugin's extension adds the first type, and Maven 4 the others.
      for (String type : List.of("bundle", "classpath-jar", "modular-jar")) {
        types.add(new DefaultArtifactType(type, "jar", "", "java"));
      }
      // From Maven 3.10 on, this is a jar that holds its own dependencies.
      types.add(
          new DefaultArtifactType(
              "fatjar",
              "jar",
              "",
              "java",
              /* constitutesBuildPath= */ true,
              /* includesDependencies= */ true));
    }
  }

  List<RemoteRepository> repositories(List<Repository> declared) {
    return system.newResolutionRepositories(
        session, declared.stream().map(ArtifactDescriptorUtils::toRemoteRepository).toList());
  }

  private static ModelBuilder newModelBuilder(WrittenPoms written, ModelInputs inputs) {
    return new DefaultModelBuilderFactory() {
      @Override
      protected ModelReader newModelReader() {
        return new DefaultModelReader() {
          @Override
          public Model read(InputStream input, Map<String, ?> options) throws IOException {
            Model model = super.read(input, options);
            if (options.get(ModelProcessor.SOURCE) instanceof FileSource source) {
              written.complete(model, source.getFile().toPath().normalize());
            }
            return model;
          }
        };
      }

      @Override
      protected ProfileActivationFilePathInterpolator newProfileActivationFilePathInterpolator() {
        return new ProfileActivationFilePathInterpolator() {
          @Override
          public @Nullable String interpolate(
              @Nullable String path, ProfileActivationContext context)
              throws InterpolationException {
            String file = super.interpolate(path, context);
            if (file != null && !file.isBlank()) {
              inputs.exists(file);
            }
            return file;
          }
        }.setPathTranslator(newPathTranslator());
      }
    }.newInstance();
  }

  private static RepositorySystem newSystem(ModelBuilder modelBuilder) {
    return new RepositorySystemSupplier() {
      @Override
      protected Map<String, ChecksumExtractor> getChecksumExtractors() {
        return Map.of();
      }

      @Override
      protected Map<String, TransporterFactory> getTransporterFactories(
          Map<String, ChecksumExtractor> extractors) {
        return Map.of();
      }

      @Override
      protected ModelBuilder getModelBuilder() {
        return modelBuilder;
      }
    }.get();
  }
}
