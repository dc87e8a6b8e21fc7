package dev.javaimports.maven.model;

import dev.javaimports.maven.model.ModuleClassPath.Entry;
import dev.javaimports.maven.model.ModuleClassPath.Kind;
import dev.javaimports.maven.model.ModuleClassPath.Missing;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipFile;
import org.apache.maven.model.Model;
import org.apache.maven.repository.internal.ArtifactDescriptorReaderDelegate;
import org.eclipse.aether.AbstractRepositoryListener;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.ArtifactProperties;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.CollectResult;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.graph.DefaultDependencyNode;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the class paths of a reactor's modules, from any number of threads. Unlike Maven's own
 * resolution it never looks for a sibling's jar, and goes on past what it cannot find.
 */
public final class ClassPathResolver {
  private static final Set<String> MAIN_SCOPES =
      Set.of("compile", "provided", "system", "compile-only");
  private static final int LARGEST_BUNDLE_BYTES = 32 << 10;
  private static final Set<String> TYPES_WITHOUT_CLASSES = Set.of("java-source", "javadoc");

  private final RepositorySystem system;
  private final DefaultRepositorySystemSession session;
  private final Set<String> siblings;
  private final Set<String> withoutPom = ConcurrentHashMap.newKeySet();
  private final Map<String, File> jars = new ConcurrentHashMap<>();

  /**
   * @param workspace supplies the POMs of the siblings
   * @param siblings the ids of all modules
   */
  public ClassPathResolver(
      RepositorySystem system,
      RepositorySystemSession base,
      WorkspaceReader workspace,
      Set<String> siblings) {
    this.system = system;
    this.siblings = siblings;
    session = new DefaultRepositorySystemSession(base);
    session.setWorkspaceReader(workspace);
    // The build's cache may hold a sibling's installed POM, and would hide that a POM is missing.
    session.setCache(new DefaultRepositoryCache());
    // This replaces the listener that would log a second warning about the same dependency.
    session.setRepositoryListener(
        new AbstractRepositoryListener() {
          @Override
          public void artifactDescriptorMissing(RepositoryEvent event) {
            withoutPom.add(id(event.getArtifact()));
          }

          @Override
          public void artifactDescriptorInvalid(RepositoryEvent event) {
            withoutPom.add(id(event.getArtifact()));
          }
        });
  }

  public ModuleClassPath resolve(Model model, List<RemoteRepository> repositories) {
    if (model.getDependencies().isEmpty()) {
      return new ModuleClassPath(List.of(), List.of());
    }

    Map<String, Missing> missing = new LinkedHashMap<>();
    DependencyNode root = collect(request(model, repositories), missing);
    Map<String, Node> nodes = new LinkedHashMap<>();
    flatten(root, nodes);
    Map<String, String> failures = fetch(nodes.values().stream().filter(this::needsJar).toList());

    Set<String> direct = new HashSet<>();
    addDirect(root, direct);
    List<Entry> entries = new ArrayList<>();
    for (Node node : nodes.values()) {
      Artifact artifact = node.artifact();
      String name = node.name();
      File jar = jars.get(name);
      if (isSibling(node) && node.hasClasses()) {
        Kind kind = artifact.getClassifier().isEmpty() ? Kind.SIBLING : Kind.SIBLING_TESTS;
        entries.add(new Entry(kind, node.id(), direct.contains(name), node.testOnly()));
      } else if (jar != null) {
        entries.add(new Entry(Kind.BINARY, jar.getPath(), direct.contains(name), node.testOnly()));
      }
      String problem = failures.get(name);
      if (problem == null && withoutPom.contains(node.id())) {
        problem = "has no usable POM, so its own dependencies are unknown";
      }
      if (problem != null) {
        missing.putIfAbsent(name, new Missing(name, problem, node.testOnly()));
      }
    }
    return new ModuleClassPath(List.copyOf(entries), List.copyOf(missing.values()));
  }

  private CollectRequest request(Model model, List<RemoteRepository> repositories) {
    Artifact pom =
        new DefaultArtifact(model.getGroupId(), model.getArtifactId(), "pom", model.getVersion());
    // This is how the resolver translates the model of any dependency into its own terms.
    ArtifactDescriptorResult declared =
        new ArtifactDescriptorResult(new ArtifactDescriptorRequest(pom, null, null));
    new ArtifactDescriptorReaderDelegate().populateResult(session, declared, model);
    var onClassPath = new ArrayList<>(declared.getDependencies());
    onClassPath.removeIf(it -> CompilerSettings.PROCESSOR_TYPES.contains(typeOf(it.getArtifact())));
    return new CollectRequest(onClassPath, declared.getManagedDependencies(), repositories)
        .setRootArtifact(pom)
        .setRequestContext("project");
  }

  private DependencyNode collect(CollectRequest request, Map<String, Missing> missing) {
    try {
      return system.collectDependencies(session, request).getRoot();
    } catch (DependencyCollectionException e) {
      CollectResult partial = e.getResult();
      for (Exception cause : partial.getExceptions()) {
        Artifact artifact = request.getRootArtifact();
        if (cause instanceof ArtifactDescriptorException failure) {
          artifact = failure.getResult().getRequest().getArtifact();
        } else if (cause instanceof VersionRangeResolutionException failure) {
          artifact = failure.getResult().getRequest().getArtifact();
        }
        String name = name(artifact);
        boolean testOnly =
            request.getDependencies().stream()
                .filter(it -> !MAIN_SCOPES.contains(it.getScope()))
                .anyMatch(it -> name(it.getArtifact()).equals(name));
        missing.putIfAbsent(name, new Missing(name, problem(cause), testOnly));
      }
      return Objects.requireNonNullElse(
          partial.getRoot(), new DefaultDependencyNode(request.getRootArtifact()));
    }
  }

  /**
   * Lists each node once, in class path order. A graph whose conflicts could not be solved repeats
   * some.
   */
  private static void flatten(DependencyNode parent, Map<String, Node> nodes) {
    for (DependencyNode child : parent.getChildren()) {
      Node node = new Node(child, id(child.getArtifact()), name(child.getArtifact()));
      if (nodes.putIfAbsent(node.name(), node) == null) {
        flatten(child, nodes);
      }
    }
  }

  /**
   * Adds the direct dependencies. If one has no classes of its own, such as {@code
   * spring-boot-starter-web}, its own dependencies count as direct too.
   */
  private void addDirect(DependencyNode parent, Set<String> direct) {
    for (DependencyNode child : parent.getChildren()) {
      String name = name(child.getArtifact());
      File jar = jars.get(name);
      boolean isBundle =
          child.getArtifact().getExtension().equals("pom") || (jar != null && hasOnlyMetadata(jar));
      if (direct.add(name) && isBundle) {
        addDirect(child, direct);
      }
    }
  }

  private static boolean hasOnlyMetadata(File jar) {
    if (jar.length() > LARGEST_BUNDLE_BYTES) {
      return false;
    }
    try (ZipFile zip = new ZipFile(jar)) {
      return zip.size() > 0
          && zip.stream().noneMatch(entry -> entry.getName().matches(".*(?<!-info)\\.class"));
    } catch (IOException e) {
      return false; // The index reports an unreadable jar.
    }
  }

  /**
   * Adds the jars that are found to {@link #jars}, and returns what is wrong with each of the
   * others.
   */
  private Map<String, String> fetch(List<Node> nodes) {
    List<ArtifactRequest> requests =
        nodes.stream().map(node -> new ArtifactRequest(node.source())).toList();
    List<ArtifactResult> results;
    try {
      results = requests.isEmpty() ? List.of() : system.resolveArtifacts(session, requests);
    } catch (ArtifactResolutionException e) {
      results = e.getResults();
    }
    Map<String, String> failures = new HashMap<>();
    for (ArtifactResult result : results) {
      String name = name(result.getRequest().getArtifact());
      if (result.isResolved()) {
        jars.put(name, result.getArtifact().getFile());
      } else {
        List<Exception> causes = result.getExceptions();
        failures.put(name, problem(causes.isEmpty() ? null : causes.get(causes.size() - 1)));
      }
    }
    return failures;
  }

  private String problem(@Nullable Throwable cause) {
    Throwable deepest = cause;
    while (deepest != null && deepest.getCause() != null) {
      deepest = deepest.getCause();
    }
    String message = deepest == null ? null : deepest.getMessage();
    if (message == null || (session.isOffline() && message.contains("offline mode"))) {
      return "is not in the local repository";
    }
    return "cannot be resolved (" + message.lines().findFirst().orElse("").strip() + ")";
  }

  private boolean needsJar(Node node) {
    return node.hasClasses() && !isSibling(node) && !jars.containsKey(node.name());
  }

  /**
   * Only a sibling's main jar and test jar can be read from source. A shaded jar, for one, cannot.
   */
  private boolean isSibling(Node node) {
    String classifier = node.artifact().getClassifier();
    return siblings.contains(node.id()) && (classifier.isEmpty() || classifier.equals("tests"));
  }

  private static String typeOf(Artifact artifact) {
    return artifact.getProperty(ArtifactProperties.TYPE, "");
  }

  private static String id(Artifact artifact) {
    return artifact.getGroupId() + ":" + artifact.getArtifactId() + ":" + artifact.getBaseVersion();
  }

  private static String name(Artifact artifact) {
    if (!artifact.getClassifier().isEmpty()) {
      return id(artifact) + ":" + artifact.getExtension() + ":" + artifact.getClassifier();
    }
    return id(artifact)
        + (artifact.getExtension().equals("jar") ? "" : ":" + artifact.getExtension());
  }

  private record Node(DependencyNode source, String id, String name) {
    Artifact artifact() {
      return source.getArtifact();
    }

    boolean testOnly() {
      return !MAIN_SCOPES.contains(source.getDependency().getScope());
    }

    boolean hasClasses() {
      return artifact().getExtension().equals("jar")
          && !TYPES_WITHOUT_CLASSES.contains(typeOf(artifact()));
    }
  }
}
