package dev.javaimports.maven.plugin;

import dev.javaimports.maven.model.Aggregators;
import dev.javaimports.maven.model.BuildContext;
import dev.javaimports.maven.model.ClassPathResolver;
import dev.javaimports.maven.model.DefaultPhases;
import dev.javaimports.maven.model.Expressions.Pom;
import dev.javaimports.maven.model.LayoutReader;
import dev.javaimports.maven.model.MavenModelException;
import dev.javaimports.maven.model.ModelInputs;
import dev.javaimports.maven.model.ModuleClassPath;
import dev.javaimports.maven.model.ModuleLayout;
import dev.javaimports.maven.model.Reactor;
import dev.javaimports.maven.model.SiblingPoms;
import dev.javaimports.maven.model.Toolchains;
import dev.javaimports.project.Compilation;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuildingException;
import org.apache.maven.project.ProjectBuildingRequest;
import org.apache.maven.project.ProjectBuildingResult;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.WorkspaceReader;
import org.jspecify.annotations.Nullable;

/** The reactor of a running build, with the modules that the build leaves out. */
final class SessionReactor {
  private final Reactor reactor;
  private final ClassPathResolver resolver;
  private final Set<String> warnedAbout = ConcurrentHashMap.newKeySet();

  static SessionReactor of(GoalContext call) {
    return call.shared(SessionReactor.class, "reactor", () -> new SessionReactor(call));
  }

  private SessionReactor(GoalContext call) {
    MavenSession session = call.session();
    Map<String, MavenProject> projects = new LinkedHashMap<>();
    for (List<MavenProject> some : List.of(session.getAllProjects(), surrounding(call))) {
      some.forEach(project -> projects.putIfAbsent(LayoutReader.id(project.getModel()), project));
    }
    BuildContext context = context(call);
    reactor = new Reactor(projects.values().stream().map(it -> initial(it, context)).toList());
    List<Pom> siblings =
        projects.values().stream().map(it -> new Pom(it.getModel(), it.getFile())).toList();
    RepositorySystemSession base = session.getRepositorySession();
    WorkspaceReader own = base.getWorkspaceReader();
    resolver =
        new ClassPathResolver(
            call.repositorySystem(),
            base,
            Maven4Workspace.adapt(new SiblingPoms(siblings, own), own),
            Set.copyOf(projects.keySet()));
  }

  /** The current module, with the roots that the build has registered so far. */
  static ModuleLayout layout(GoalContext call) {
    MavenProject project = call.project();
    String phase = Objects.requireNonNullElse(call.execution().getLifecyclePhase(), "");
    return reader(project, context(call))
        .read(project.getCompileSourceRoots(), project.getTestCompileSourceRoots(), phase);
  }

  /** The compilations of the current module. Warns once a build of what is missing. */
  List<Compilation> compilations(
      GoalContext call, ModuleLayout layout, @Nullable Charset encoding) {
    MavenProject project = call.project();
    ModuleClassPath classPath =
        resolver.resolve(project.getModel(), project.getRemoteProjectRepositories());
    String remedy =
        call.session().isOffline()
            ? "To fetch it, run Maven without -o."
            : "Check its coordinates and the repositories.";
    for (ModuleClassPath.Missing missing : classPath.missing()) {
      if (warnedAbout.add(missing.name())) {
        call.log().warn(missing.warning(remedy));
      }
    }
    reactor.update(layout);
    return reactor.compilations(layout, classPath, encoding);
  }

  private static BuildContext context(GoalContext call) {
    return call.shared(BuildContext.class, "context", () -> newContext(call.session()));
  }

  private static BuildContext newContext(MavenSession session) {
    Properties properties = new Properties(session.getSystemProperties());
    properties.putAll(session.getUserProperties());
    LocalRepository local = session.getRepositorySession().getLocalRepository();
    Path repository = local == null ? Path.of("") : local.getBasedir().toPath();
    BuildContext.defineSession(
        properties, Path.of(session.getExecutionRootDirectory()), repository);
    List<Path> toolchains =
        Stream.of(
                session.getRequest().getUserToolchainsFile(),
                session.getRequest().getGlobalToolchainsFile())
            .filter(Objects::nonNull)
            .map(File::toPath)
            .toList();
    ModelInputs inputs = new ModelInputs();
    return new BuildContext(
        properties,
        new Toolchains(toolchains, properties, inputs),
        new DefaultPhases(
            BuildContext.localRepositories(properties, repository, Path.of("")), inputs),
        List.of());
  }

  private static ModuleLayout initial(MavenProject project, BuildContext context) {
    LayoutReader reader = reader(project, context);
    // Another thread may be registering roots, so they are read only where the model has none.
    return LayoutReader.namesAllRoots(project.getModel())
        ? reader.read()
        : reader.read(project.getCompileSourceRoots(), project.getTestCompileSourceRoots(), "");
  }

  private static LayoutReader reader(MavenProject project, BuildContext context) {
    List<Pom> lineage = new ArrayList<>();
    for (MavenProject each = project;
        each != null && each.getFile() != null;
        each = each.getParent()) {
      lineage.add(new Pom(each.getModel(), each.getFile()));
    }
    return new LayoutReader(lineage, project.getBasedir(), context);
  }

  /** The whole reactor if Maven was started in one of its modules, and knows only that part. */
  private static List<MavenProject> surrounding(GoalContext call) {
    MavenSession session = call.session();
    File start = session.getRequest().getPom();
    if (start == null) {
      return List.of();
    }
    try {
      Path top = new Aggregators(new ModelInputs()).top(normalize(start));
      if (session.getAllProjects().stream().anyMatch(it -> normalize(it.getFile()).equals(top))) {
        return List.of();
      }
      ProjectBuildingRequest request =
          new DefaultProjectBuildingRequest(session.getProjectBuildingRequest())
              .setResolveDependencies(false)
              .setProcessPlugins(false);
      request.setProject(null);
      return call.projectBuilder().build(List.of(top.toFile()), true, request).stream()
          .map(ProjectBuildingResult::getProject)
          .toList();
    } catch (ProjectBuildingException | MavenModelException e) {
      call.log()
          .warn(
              "The project around "
                  + start
                  + " cannot be read, so its other modules are taken from their installed jars."
                  + " To see why, run mvn validate in its top folder.");
      call.log().debug(e);
      return List.of();
    }
  }

  private static Path normalize(File file) {
    return file.toPath().toAbsolutePath().normalize();
  }
}
