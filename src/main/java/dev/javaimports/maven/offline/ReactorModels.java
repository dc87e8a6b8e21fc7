package dev.javaimports.maven.offline;

import dev.javaimports.maven.model.Aggregators;
import dev.javaimports.maven.model.BuildContext;
import dev.javaimports.maven.model.CheckstylePlugin;
import dev.javaimports.maven.model.ClassPathResolver;
import dev.javaimports.maven.model.DefaultPhases;
import dev.javaimports.maven.model.Expressions;
import dev.javaimports.maven.model.Expressions.Pom;
import dev.javaimports.maven.model.LayoutReader;
import dev.javaimports.maven.model.MavenModelException;
import dev.javaimports.maven.model.ModelInputs;
import dev.javaimports.maven.model.ModuleClassPath;
import dev.javaimports.maven.model.ModuleLayout;
import dev.javaimports.maven.model.NewerPom;
import dev.javaimports.maven.model.OtherFormatters;
import dev.javaimports.maven.model.PluginOptions;
import dev.javaimports.maven.model.SiblingPoms;
import dev.javaimports.maven.model.Toolchains;
import dev.javaimports.options.Written;
import dev.javaimports.project.Gap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Profile;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.model.building.ModelBuildingException;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.model.building.ModelBuildingResult;
import org.apache.maven.model.building.ModelProblem;
import org.apache.maven.repository.internal.DefaultModelCacheFactory;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.jspecify.annotations.Nullable;

/**
 * The effective models of the reactor around a POM: the slow work that the cache saves. No plugin
 * or build extension runs, so source roots that only those register are missed.
 */
public final class ReactorModels {
  private final ModelInputs inputs;

  private final Path top;
  private final MavenEnvironment environment;
  private final Properties properties;
  private final List<Profile> profiles;
  private final OfflineMaven maven;
  private final Map<String, Path> writtenPoms;
  private final Map<Path, Model> models = new LinkedHashMap<>();
  private final ClassPathResolver resolver;
  private final Path repository;

  /** The parent of each POM that has one on disk. */
  private final Map<Path, Path> parents = new HashMap<>();

  /** The POMs whose roots or subprojects are not all known. */
  private final Set<Path> unread = new LinkedHashSet<>();

  /** The parents and BOMs that are not downloaded. Any module may get dependencies from them. */
  private final Set<String> absentPoms = new TreeSet<>();

  public ReactorModels(Path pom, @Nullable Path localRepository, ModelInputs inputs) {
    this.inputs = inputs;

    Aggregators aggregators = new Aggregators(inputs);
    top = aggregators.top(pom);
    environment = new MavenEnvironment(directory(), inputs);
    repository = localRepository != null ? localRepository : environment.localRepository();
    properties = environment.arguments.properties();
    profiles = environment.profiles();
    Properties ofTop = aggregators.written(top).orElseGet(Model::new).getProperties();
    String likes =
        properties.getProperty(DetectedOs.LIKES, ofTop.getProperty(DetectedOs.LIKES, ""));
    DetectedOs.define(environment.systemProperties, likes, inputs);
    WrittenPoms written = new WrittenPoms(aggregators, top, inputs);
    writtenPoms = written.byId();
    maven = new OfflineMaven(environment, repository, written, inputs);
    addWithModules(top);
    addWithModules(pom); // It may be a module only in a profile that is not active.

    if (!absentPoms.isEmpty()) {
      models.values().forEach(model -> model.getDependencies().forEach(this::fillInVersion));
    }
    List<Pom> siblings = new ArrayList<>();
    Map<String, Path> ids = new HashMap<>();
    models.forEach(
        (file, model) -> {
          siblings.add(new Pom(model, file.toFile()));
          Path other = ids.put(LayoutReader.id(model), file);
          if (other != null) {
            throw new MavenModelException(
                file + ": has the same coordinates as " + other + ". Give one another artifactId.");
          }
        });
    resolver =
        new ClassPathResolver(
            maven.system, maven.session, new SiblingPoms(siblings, null), ids.keySet());
  }

  public Path directory() {
    return Objects.requireNonNull(top.getParent());
  }

  public List<MavenModule> modules() {
    List<MavenModule> modules = new ArrayList<>();
    List<Gap> gaps = unreadPom().stream().map(ReactorModels::unreadRoots).toList();
    for (LayoutReader reader : readers(gaps).values()) {
      ModuleLayout layout = reader.read();
      Model model = model(layout);
      Map<String, Written> options = PluginOptions.of(model, properties);
      String formatter = OtherFormatters.in(model).orElse("");
      modules.add(
          new MavenModule(layout, options, formatter, CheckstylePlugin.rulesOf(model, properties)));
    }
    return modules;
  }

  private Map<Path, LayoutReader> readers(List<Gap> gaps) {
    Properties all = new Properties(environment.systemProperties);
    all.putAll(properties);
    BuildContext.defineSession(all, directory(), repository);
    BuildContext context =
        new BuildContext(
            all,
            new Toolchains(List.of(environment.toolchains()), all, inputs),
            new DefaultPhases(environment.chainAround(repository), inputs),
            gaps);
    Map<Path, LayoutReader> readers = new LinkedHashMap<>();
    Map<Path, Model> known = new HashMap<>(models);
    models.forEach(
        (pom, model) ->
            readers.put(
                pom, new LayoutReader(lineage(pom, known), model.getProjectDirectory(), context)));
    return readers;
  }

  private static Gap unreadRoots(Path pom) {
    return new Gap(
        Gap.Extent.SOURCES,
        "the roots that " + pom + " declares in a way that only Maven 4 reads",
        "Use the Maven plugin, or give --source-path and --class-path.");
  }

  private List<Pom> lineage(Path pom, Map<Path, Model> known) {
    List<Pom> lineage = new ArrayList<>();
    for (Path each = pom; each != null; each = parents.get(each)) {
      lineage.add(new Pom(known.computeIfAbsent(each, this::build), each.toFile()));
    }
    return lineage;
  }

  /** A POM whose sources or subprojects only Maven 4 can work out. */
  public Optional<Path> unreadPom() {
    if (models.values().stream().anyMatch(NewerPom::isNewer)) {
      readers(List.of())
          .forEach(
              (pom, reader) -> {
                if (!reader.understandsSources()) {
                  unread.add(pom);
                }
              });
    }
    return unread.stream().findFirst();
  }

  public ModuleClassPath classPath(ModuleLayout module) {
    Model model = model(module);
    model.getDependencies().stream()
        .map(Dependency::getSystemPath)
        .filter(Objects::nonNull)
        .forEach(inputs::exists);
    ModuleClassPath resolved = resolver.resolve(model, maven.repositories(model.getRepositories()));
    Stream<ModuleClassPath.Missing> poms =
        absentPoms.stream()
            .map(
                name -> new ModuleClassPath.Missing(name, "is not in the local repository", false));
    return new ModuleClassPath(
        resolved.entries(), Stream.concat(poms, resolved.missing().stream()).toList());
  }

  private Model model(ModuleLayout module) {
    Model model = models.get(module.pom());
    if (model == null) {
      throw new MavenModelException(
          module.pom() + ": left the project while it was being read. Run the command again.");
    }
    return model;
  }

  private void addWithModules(Path pom) {
    inputs.pom(pom);
    // A sparse checkout lacks some modules; a dependency on one of them gets its own warning.
    if (!models.containsKey(pom) && Files.isRegularFile(pom)) {
      Model model = build(pom);
      models.put(pom, model);
      model.getModules().forEach(module -> addWithModules(Aggregators.locate(pom, module)));
    }
  }

  private Model build(Path pom) {
    ModelBuildingRequest request =
        new DefaultModelBuildingRequest()
            .setPomFile(pom.toFile())
            .setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MINIMAL)
            .setProcessPlugins(false)
            .setSystemProperties(environment.systemProperties)
            .setUserProperties(environment.arguments.userProperties)
            .setProfiles(profiles)
            .setActiveProfileIds(environment.activeProfiles())
            .setInactiveProfileIds(environment.arguments.inactiveProfiles)
            .setModelCache(new DefaultModelCacheFactory().createCache(maven.session))
            .setModelResolver(new ParentResolver(maven, writtenPoms, List.of(), absentPoms));
    try {
      ModelBuildingResult result = buildDespiteAbsentPoms(request);
      Path child = pom;
      for (String id : result.getModelIds()) {
        Model written = result.getRawModel(id);
        if (NewerPom.isNewer(written) && !isUnderstood(written)) {
          unread.add(pom);
        }
        if (written.getPomFile() != null) {
          Path file = written.getPomFile().toPath().normalize();
          Aggregators.parent(file, written).ifPresent(inputs::pom);
          if (!file.equals(child)) {
            parents.put(child, file);
            child = file;
          }
        }
      }
      return result.getEffectiveModel();
    } catch (ModelBuildingException e) {
      throw failure(pom, e);
    }
  }

  /** Maven reports the versions that an absent parent or BOM would give as errors of the POM. */
  private ModelBuildingResult buildDespiteAbsentPoms(ModelBuildingRequest request)
      throws ModelBuildingException {
    try {
      return maven.modelBuilder.build(request);
    } catch (ModelBuildingException e) {
      if (absentPoms.isEmpty()
          || e.getResult() == null
          || e.getResult().getEffectiveModel() == null) {
        throw e;
      }
      return e.getResult();
    }
  }

  /**
   * If a version would come from a POM that is not downloaded, the dependency is taken to be the
   * module of the same name. Without such a module it is reported as missing.
   */
  private void fillInVersion(Dependency dependency) {
    if (dependency.getVersion() == null || Expressions.isUnknown(dependency.getVersion())) {
      dependency.setVersion(
          models.values().stream()
              .filter(
                  it ->
                      it.getGroupId().equals(dependency.getGroupId())
                          && it.getArtifactId().equals(dependency.getArtifactId()))
              .map(Model::getVersion)
              .findFirst()
              .orElse("unknown"));
    }
  }

  private MavenModelException failure(Path pom, ModelBuildingException e) {
    ModelProblem problem =
        e.getProblems().stream()
            .filter(it -> it.getSeverity() != ModelProblem.Severity.WARNING)
            .findFirst()
            .orElseThrow();
    return new MavenModelException(
        pom + ": " + problem.getMessage().strip().replaceFirst("\\.$", "") + ". Correct the POM.",
        e);
  }

  /**
   * Whether all of a newer POM is read. The {@code <sources>} of a parent in the repository are
   * not.
   */
  private boolean isUnderstood(Model written) {
    if (written.getPomFile() != null) {
      return !new NewerPom(written.getPomFile().toPath()).needsMaven4();
    }
    Parent parent = Objects.requireNonNullElseGet(written.getParent(), Parent::new);
    String group = written.getGroupId() != null ? written.getGroupId() : parent.getGroupId();
    String version = written.getVersion() != null ? written.getVersion() : parent.getVersion();
    Artifact artifact = new DefaultArtifact(group, written.getArtifactId(), "pom", version);
    NewerPom installed =
        new NewerPom(
            repository.resolve(
                maven.session.getLocalRepositoryManager().getPathForLocalArtifact(artifact)));
    return !installed.needsMaven4() && installed.sources().isEmpty();
  }
}
